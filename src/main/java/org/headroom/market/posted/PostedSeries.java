package org.headroom.market.posted;

import java.util.List;

/** Figures that NYISO posts together. The two series come in separate files, so each has its own intervals. */
public enum PostedSeries {
    ANCILLARY_SERVICES(
            PostedFigure.SPIN, PostedFigure.TEN, PostedFigure.THIRTY, PostedFigure.REGULATION, PostedFigure.MOVEMENT),
    ENERGY(PostedFigure.LBMP, PostedFigure.LOSSES, PostedFigure.CONGESTION);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<PostedFigure> figures;

    PostedSeries(PostedFigure... figures) {
        this.figures = List.of(figures);
    }

    /** Every zone that is posted has the first. */
    public List<PostedFigure> figures() {
        return figures;
    }
}
