package org.headroom.market.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.headroom.grid.Dollars;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;

/** Gathers the charges for emergency energy. A moment that is given twice would be charged twice, so it is refused. */
public final class EmergencyBill {
    /** A year of five-minute intervals. */
    private static final int MAX_INTERVALS = 110_000;

    private final NavigableMap<Instant, EmergencyCharge> byStart = new TreeMap<>();

    public void add(EmergencyCharge charge) {
        Period period = charge.period();
        Map.Entry<Instant, EmergencyCharge> before = byStart.lowerEntry(period.end());
        if (before != null && before.getValue().period().end().isAfter(period.start())) {
            throw new InvalidValueException(
                    "start",
                    "This overlaps the interval that starts at " + MarketClock.format(before.getKey())
                            + ". Give each moment once.");
        } else if (byStart.size() == MAX_INTERVALS) {
            throw new InvalidValueException(
                    "", "One request may hold " + MAX_INTERVALS + " intervals, and this is past that. Split it.");
        }
        byStart.put(period.start(), charge);
    }

    /** In time order. */
    public List<EmergencyCharge> charges() {
        return List.copyOf(byStart.values());
    }

    public BigDecimal sum(Function<EmergencyCharge, BigDecimal> part) {
        return byStart.values().stream().map(part).reduce(Dollars.ZERO, BigDecimal::add);
    }
}
