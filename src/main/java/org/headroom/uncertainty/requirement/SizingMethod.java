package org.headroom.uncertainty.requirement;

/** How a requirement is sized from past errors. */
public enum SizingMethod {
    /** NYISO's: the previous year's statistics. */
    ANNUAL,
    /** NYISO's earlier proposal: 0.8 of the previous year's statistics and 0.2 of the previous two months'. */
    BLENDED,
    /** Headroom's own: each region's statistics follow its recent errors, with a z-score that corrects its own coverage. */
    ADAPTIVE
}
