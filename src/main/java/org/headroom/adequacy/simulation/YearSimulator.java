package org.headroom.adequacy.simulation;

import java.util.stream.IntStream;

/** Draws each year's outages, dispatches it in time order if the system needs that, and hands over its states. It is for one thread. */
public final class YearSimulator {

    private final YearSampler sampler;
    private final StateConsumer states;

    private final YearSampler.Visitor visitor;

    /** Adjustments are perfect capacity added to each zone, in watts. */
    public YearSimulator(SystemModel model, long seed, long[] adjustments, StateConsumer states) {
        this(model, seed, adjustments, adjustments, states);
    }

    /** States are screened and handed over at the lower adjustments, but storage and the rest are dispatched at the others. */
    public YearSimulator(SystemModel model, long seed, long[] lower, long[] dispatched, StateConsumer states) {
        this.sampler = new YearSampler(model, seed, lower);
        this.states = states;
        long[] above = IntStream.range(0, lower.length)
                .mapToLong(zone -> dispatched[zone] - lower[zone])
                .toArray();

        this.visitor = model.needsDispatch()
                ? new ChronologicalDispatch(model, sampler, above, states)
                : new Undispatched(states);
    }

    /** The first year must begin a block of {@link Batches#BLOCK_YEARS}. */
    public void simulate(long firstYear, long endYear) {
        for (long year = firstYear; year < endYear; year++) {
            visitor.startYear();
            sampler.sample(year, visitor);
            states.endYear();
            if (year + 1 == endYear || Batches.placeOf(year + 1) == 0) {
                states.endBatch(Batches.placeOf(year) + 1);
            }
        }
    }

    /** Hands states straight over. */
    private record Undispatched(StateConsumer states) implements YearSampler.Visitor {
        @Override
        public void state(int hour, int loadCase, long[] margins, long[] limits, boolean couldBeShort) {
            states.state(hour, loadCase, margins, limits, null);
        }

        @Override
        public boolean needs(int hour) {
            return states.needs(hour);
        }
    }
}
