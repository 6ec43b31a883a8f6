package org.headroom.adequacy.system;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.NotAColumn;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A lossless path between two zones. Several may join the same two.
 *
 * @param name Unique among the ties.
 * @param from The name of the zone that a forward flow leaves.
 * @param to The name of the zone that a forward flow enters.
 * @param forwardMw The limit on forward flow, in MW.
 * @param reverseMw The limit on flow the other way, in MW.
 * @param eford The share of time that it is out, in both directions. By default 0.
 * @param meanRepairHours How long an outage lasts on average. Required with eford.
 * @param hourlyForwardMw The forward limit in each hour, in MW, in place of forwardMw. It is not a column of the table of ties.
 * @param hourlyReverseMw The reverse limit in each hour, in MW, in place of reverseMw. It is not a column of the table of ties.
 * @param seasons Runs of hours with other limits. They win over the hourly values, and are not a column of the table of ties.
 */
public record Tie(
        String name,
        String from,
        String to,
        double forwardMw,
        double reverseMw,
        @Nullable Double eford,
        @Nullable Double meanRepairHours,
        @NotAColumn @Nullable List<Double> hourlyForwardMw,
        @NotAColumn @Nullable List<Double> hourlyReverseMw,
        @NotAColumn @Nullable List<TieSeason> seasons) {
    public Tie {
        Names.requireName("name", name);
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
        OutageRates.requireOptional(eford, meanRepairHours);
        hourlyForwardMw = HourlySeries.checkedMw("hourlyForwardMw", hourlyForwardMw);
        hourlyReverseMw = HourlySeries.checkedMw("hourlyReverseMw", hourlyReverseMw);
        seasons = HourlySeries.optional("seasons", seasons, PowerSystem.MAX_HOURS);
        if (from.equals(to)) {
            throw new InvalidValueException("to", "A tie joins two different zones. Change one end.");
        }
    }

    public StepSeries forwardByHour(int hours) {
        return StepSeries.of(hours, forwardMw, hourlyForwardMw, seasons, TieSeason::forwardMw);
    }

    public StepSeries reverseByHour(int hours) {
        return StepSeries.of(hours, reverseMw, hourlyReverseMw, seasons, TieSeason::reverseMw);
    }

    public Tie varying(
            @Nullable List<Double> forward, @Nullable List<Double> reverse, @Nullable List<TieSeason> others) {
        return new Tie(name, from, to, forwardMw, reverseMw, eford, meanRepairHours, forward, reverse, others);
    }

    /** With the forward limit so much higher in every hour. An hour's limit that this would make negative is zero. */
    public Tie raisedBy(double mw) {
        return new Tie(
                name,
                from,
                to,
                forwardMw + mw,
                reverseMw,
                eford,
                meanRepairHours,
                hourlyForwardMw == null
                        ? null
                        : hourlyForwardMw.stream()
                                .map(limit -> Math.max(0, limit + mw))
                                .toList(),
                hourlyReverseMw,
                seasons == null
                        ? null
                        : seasons.stream()
                                .map(it -> new TieSeason(
                                        it.firstHour(),
                                        it.lastHour(),
                                        it.forwardMw() == null ? null : Math.max(0, it.forwardMw() + mw),
                                        it.reverseMw()))
                                .toList());
    }
}
