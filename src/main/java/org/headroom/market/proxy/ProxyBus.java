package org.headroom.market.proxy;

/**
 * A proxy generator bus.
 *
 * @param bus NYISO's name for it.
 * @param interfaceName The interface that it stands for.
 * @param direction IMPORT for a source and EXPORT for a sink.
 * @param busClass Non-competitive buses and designated scheduled lines are priced alike.
 * @param scheduling VARIABLE if it is scheduled every 15 minutes, and HOURLY if only by the hour.
 */
public record ProxyBus(
        String bus, String interfaceName, Direction direction, BusClass busClass, Scheduling scheduling) {
    public enum Direction {
        IMPORT,
        EXPORT
    }

    public enum BusClass {
        COMPETITIVE,
        NON_COMPETITIVE,
        DESIGNATED_SCHEDULED_LINE
    }

    public enum Scheduling {
        VARIABLE,
        HOURLY
    }
}
