package org.headroom.market.proxy;

import java.time.Instant;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * What the real-time commitment (RTC) and dispatch (RTD) found at one bus in one interval.
 *
 * @param bus NYISO's name for it, such as PJM_GEN_KEYSTONE.
 * @param rtdLbmp RTD's LBMP, in $/MWh.
 * @param rtcLbmp The LBMP of the RTC run that scheduled the bus, in $/MWh.
 * @param externalCongestion The external interface congestion in the real-time commitment's run, in $/MWh, signed so that it adds to the price.
 * @param constraint The proxy bus constraint that bound in that run.
 * @param direction The direction in which the constraint bound. Needed for an interface constraint at a bus that is not competitive.
 * @param scheduling HOURLY for an hourly transaction, such as a wheel, at a bus that is otherwise scheduled every 15 minutes.
 * @param start When the interval begins. It is only passed through.
 */
public record ProxyQuote(
        String bus,
        double rtdLbmp,
        double rtcLbmp,
        double externalCongestion,
        Constraint constraint,
        ProxyBus.@Nullable Direction direction,
        ProxyBus.@Nullable Scheduling scheduling,
        @Nullable Instant start) {
    public enum Constraint {
        NONE,
        INTERFACE_ATC,
        INTERFACE_RAMP,
        NYCA_RAMP
    }

    public ProxyQuote {
        Quantities.requireSignedPrice("rtdLbmp", rtdLbmp);
        Quantities.requireSignedPrice("rtcLbmp", rtcLbmp);
        Quantities.requireSignedPrice("externalCongestion", externalCongestion);
        if (start != null) {
            MarketClock.requireInRange("start", start);
        }
    }
}
