package org.headroom.market.rules;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;

/**
 * The cheaper last part of SENY's 30-minute target.
 *
 * @param price The increment's price, in $/MWh.
 * @param maxMw The most that it may be, in MW. Zero where the rules have no increment.
 * @param hourlyMw The increment's default for each of the hours beginning 0 to 23, in MW, on top of SENY's default target.
 */
public record SenyIncrement(double price, double maxMw, List<Double> hourlyMw) {
    public SenyIncrement {
        Quantities.requirePrice("price", price);
        Quantities.requireMw("maxMw", maxMw);
        if (hourlyMw.size() != 24) {
            throw new InvalidValueException("hourlyMw", "hourlyMw has " + hourlyMw.size() + " values. Give 24.");
        }
        for (int hour = 0; hour < 24; hour++) {
            Quantities.requireBetween("hourlyMw/" + hour, hourlyMw.get(hour), 0, maxMw, "Lower it, or raise maxMw.");
        }
        hourlyMw = List.copyOf(hourlyMw);
    }

    public double defaultMwAt(Instant time) {
        return hourlyMw.get(time.atZone(MarketClock.ZONE).getHour());
    }
}
