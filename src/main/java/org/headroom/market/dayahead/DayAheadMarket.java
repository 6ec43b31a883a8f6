package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNull;
import static org.headroom.grid.InvalidValueException.quote;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.rules.Rules;

/** A day's market and the units to commit in it, with the state that it starts from, and what had to be assumed or changed to make them from offers. */
public record DayAheadMarket(
        MarketCase market, List<CommittableUnit> units, FleetState initial, List<Warning> warnings) {
    public DayAheadMarket with(Warning warning) {
        return new DayAheadMarket(market, units, initial, Warning.join(warnings, List.of(warning)));
    }

    /** Ready to commit. Its lists are in no request, so a refusal is placed at the field that asked for the day, and names the resource. */
    public CommitmentCase checked(String field, Rules rules) {
        try {
            return CommitmentCase.of(market, units, rules);
        } catch (InvalidValueException refusal) {
            throw new InvalidValueException(
                    field,
                    "The stored offers cannot be committed. "
                            + placeOf(refusal.field().split("/", -1)) + refusal.detail());
        }
    }

    private String placeOf(String[] path) {
        if (path.length > 3 && path[2].equals("resourceChanges")) {
            Interval hour = market.intervals().get(Integer.parseInt(path[1]));
            String name = requireNonNull(hour.resourceChanges())
                    .get(Integer.parseInt(path[3]))
                    .name();
            return "For %s at %s: ".formatted(quote(name), MarketClock.format(hour.start()));
        } else if (path.length > 1 && path[0].equals("units")) {
            return "For %s: "
                    .formatted(quote(units.get(Integer.parseInt(path[1])).name()));
        }
        return "";
    }
}
