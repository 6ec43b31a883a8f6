package org.headroom.nyiso.price;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.Map;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.posted.PostedFigure;
import org.jspecify.annotations.Nullable;

/** One zone's figures at one clock time, in any of NYISO's layouts. NYISO raises the version when it corrects a price. */
record Quote(
        LocalDateTime stamp,
        @Nullable EasternTime timeZone,
        Zone zone,
        Map<PostedFigure, Double> figures,
        int version) {
    static final int FIRST_VERSION = 1;

    static Map<PostedFigure, Double> ancillary(
            double spin, double ten, double thirty, double regulation, @Nullable Double movement) {
        Quantities.requirePrice("spin", spin);
        Quantities.requirePrice("ten", ten);
        Quantities.requirePrice("thirty", thirty);
        // The capacity price is what is left after movement, which can be less than nothing.
        Quantities.requireSignedPrice("regulation", regulation);
        Quantities.requirePrice("movement", movement);
        return Map.of(
                PostedFigure.SPIN,
                spin,
                PostedFigure.TEN,
                ten,
                PostedFigure.THIRTY,
                thirty,
                PostedFigure.REGULATION,
                regulation,
                PostedFigure.MOVEMENT,
                requireNonNullElse(movement, Double.NaN));
    }
}
