package org.headroom.market;

import java.util.List;
import org.headroom.grid.ReserveProduct;

/** Everything that a resource can be scheduled for.  */
public enum MarketProduct {
    ENERGY,
    REGULATION,
    SPIN,
    TEN,
    THIRTY;

    public static final List<MarketProduct> ALL = List.of(values());

    public static MarketProduct of(ReserveProduct reserve) {
        return ALL.get(SPIN.ordinal() + reserve.ordinal());
    }

    /** The reserve that this is. It must be one. */
    public ReserveProduct reserve() {
        return ReserveProduct.ALL.get(ordinal() - SPIN.ordinal());
    }
}
