package org.headroom.adequacy.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws a year's outages, dispatches it in time order if the system needs that, and hands over its states. It is for one thread. */
public final class YearSimulator {

    private final YearSampler sampler;
    private final States states;
    private final @Nullable Chronology chronology;

    /** Adjustments are perfect capacity added to each zone, in watts. */
    public YearSimulator(SystemModel model, long seed, long[] adjustments, States states) {
        this(model, seed, adjustments, adjustments, states);
    }

    /** States are screened and handed over at the lower adjustments, but storage and the rest are dispatched at the others. */
    public YearSimulator(SystemModel model, long seed, long[] lower, long[] dispatched, States states) {
        this.sampler = new YearSampler(model, seed, lower);
        this.states = states;
        long[] above = IntStream.range(0, lower.length)
                .mapToLong(zone -> dispatched[zone] - lower[zone])
                .toArray();
        this.chronology = model.needsDispatch() ? new Chronology(model, sampler, above, states) : null;
    }

    public void simulate(long year) {
        if (chronology == null) {
            sampler.sample(
                    year,
                    (hour, loadCase, margins, limits, couldBeShort) ->
                            states.state(hour, loadCase, margins, limits, null));
        } else {
            chronology.startYear();
            sampler.sample(year, chronology);
        }
    }
}
