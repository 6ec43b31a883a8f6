package org.headroom.market.store;

import java.util.stream.IntStream;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.Schedules;

/** Most schedules are zero, so only the others are stored, each under a slot that stands for its resource and product. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared
record StoredSchedules(int[] slots, double[] mw) {
    private static final int SLOTS_FOR_EACH_RESOURCE = 5;

    /** Part of the stored format. A sixth product needs a column of its own, as there is no slot to spare. */
    private static int slot(int resource, MarketProduct product) {
        return SLOTS_FOR_EACH_RESOURCE * resource
                + switch (product) {
                    case ENERGY -> 0;
                    case REGULATION -> 1;
                    case SPIN -> 2;
                    case TEN -> 3;
                    case THIRTY -> 4;
                };
    }

    static StoredSchedules of(Schedules schedules) {
        double[] bySlot = new double[SLOTS_FOR_EACH_RESOURCE * schedules.resources()];
        for (int resource = 0; resource < schedules.resources(); resource++) {
            for (MarketProduct product : MarketProduct.ALL) {
                bySlot[slot(resource, product)] = schedules.mw(resource, product);
            }
        }
        int[] used = IntStream.range(0, bySlot.length)
                .filter(slot -> bySlot[slot] != 0)
                .toArray();
        return new StoredSchedules(
                used, IntStream.of(used).mapToDouble(slot -> bySlot[slot]).toArray());
    }

    Schedules unpack(int resources) {
        double[] bySlot = new double[SLOTS_FOR_EACH_RESOURCE * resources];
        for (int i = 0; i < slots.length; i++) {
            bySlot[slots[i]] = mw[i];
        }
        return Schedules.of(resources, (resource, product) -> bySlot[slot(resource, product)]);
    }
}
