package org.headroom.market.offer;

/** The kinds of supplier that Services Tariff 15.4.1.2 tells apart. */
public enum ResourceType {
    GENERATOR(true),
    /** Inverter-based storage. */
    STORAGE(true),
    /** Demand that curtails, or that runs inverter-based storage. */
    DEMAND_SIDE(true),
    /** Demand that reduces by running any other local generator. */
    LOCAL_GENERATOR(false),
    /** A behind-the-meter net generation resource of several units, dispatched as one. */
    BEHIND_THE_METER_AGGREGATE(false);

    private final boolean synchronisedReserve;

    ResourceType(boolean synchronisedReserve) {
        this.synchronisedReserve = synchronisedReserve;
    }

    boolean maySupplySynchronisedReserve() {
        return synchronisedReserve;
    }
}
