package org.headroom.market.posted;

import org.headroom.market.MarketProduct;

/** A figure that NYISO posts for a zone and interval. */
public enum PostedFigure {
    SPIN,
    TEN,
    THIRTY,
    /** The capacity price. */
    REGULATION,
    /** Regulation's movement price, which is posted only in real time. */
    MOVEMENT,
    LBMP,
    LOSSES,
    /** With NYISO's sign, so that it is negative where congestion raises the LBMP. */
    CONGESTION;

    /** The figure that is the product's price. */
    public static PostedFigure of(MarketProduct product) {
        return switch (product) {
            case ENERGY -> LBMP;
            case REGULATION -> REGULATION;
            case SPIN -> SPIN;
            case TEN -> TEN;
            case THIRTY -> THIRTY;
        };
    }
}
