package org.headroom.market.settlement;

import org.headroom.market.MarketProduct;

/** What a settlement line pays for: a market's product, or the day-ahead make-whole payment. */
public enum SettledProduct {
    ENERGY,
    REGULATION,
    SPIN,
    TEN,
    THIRTY,
    MAKE_WHOLE;

    public static SettledProduct of(MarketProduct product) {
        return valueOf(product.name());
    }
}
