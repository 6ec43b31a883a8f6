package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.AdequacyScreen;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Topology;

/**
 * The first stage: draws a year's outages, and finds the states that generation alone might not serve. It rules out days, then hours and load cases, each time by a bound that errs toward keeping a state, so none that is short is ever dropped. It is for one thread.
 */
final class YearSampler {

    /** Takes states in time order. It must not keep or change the arrays. */
    interface Visitor {

        /** Margins are each zone's supply less its load, and limits each arc's, in watts. */
        void state(int hour, int loadCase, long[] margins, long[] limits, boolean couldBeShort);

        default void startYear() {}

        /** Whether it has any use for the hour's states. */
        default boolean needs(int hour) {
            return true;
        }

        /** Whether it needs the case's next hour even if that is surely served, as it does while storage refills. */
        default boolean follows(int loadCase) {
            return false;
        }

        default boolean followsAny() {
            return false;
        }
    }

    private final SystemModel model;
    private final Topology topology;
    private final LoadCases loadCases;

    private final long[] adjustments;
    private final int[] varyingArcs;
    private final long[] safeLimits;
    private final int firstDevice;

    private final YearOutages outages;
    private final AdequacyScreen days;
    private final AdequacyScreen hours;
    private final AdequacyScreen cases;

    /** The watts out on the current day, by column and hour. */
    private long[] out = {};

    private final long[] margins;
    private final long[] limits;

    /** Adjustments are perfect capacity added to each zone, in watts. They do not affect which outages occur. */
    YearSampler(SystemModel model, long seed, long[] adjustments) {
        Network network = model.network();
        this.model = model;
        this.topology = model.topology();
        this.loadCases = model.cases();

        this.adjustments = adjustments.clone();
        this.varyingArcs = model.varyingArcs().stream().mapToInt(arc -> arc).toArray();
        this.safeLimits =
                IntStream.of(varyingArcs).mapToLong(topology::safeLimit).toArray();
        this.firstDevice = varyingArcs.length + network.zones();

        this.outages = new YearOutages(model, seed);
        this.days = new AdequacyScreen(network, model.days());
        this.hours = new AdequacyScreen(network, HOURS_A_DAY);
        this.cases = new AdequacyScreen(network, loadCases.size());

        this.margins = new long[network.zones()];
        this.limits = network.fullLimits();
    }

    void sample(long year, Visitor visitor) {
        outages.draw(year);
        screenDays();
        int end = model.days();
        for (int day = next(days, 0, end, visitor); day < end; day = next(days, day + 1, end, visitor)) {
            screenHours(day, visitor);
        }
    }

    private static int next(AdequacyScreen screen, int from, int end, Visitor visitor) {
        return visitor.followsAny() ? from : screen.next(from, end);
    }

    /** In the hour being visited. Storage is numbered first, and then demand response. */
    boolean isOut(int device, int hour) {
        return out[(firstDevice + device) * HOURS_A_DAY + hour % HOURS_A_DAY] > 0;
    }

    /** As if each day's worst outages met every zone's tightest hour and case. */
    private void screenDays() {
        for (int column = 0; column < varyingArcs.length; column++) {
            long[] limit = days.limits(varyingArcs[column]);
            long[] least = model.arcLimits(column).leastByDay();
            long[] worst = outages.worstOfEachDay(column);
            for (int day = 0; day < limit.length; day++) {
                long left = least[day] - worst[day];
                // Not under zero, as one tie can fail twice in a day.
                limit[day] = left & ~(left >> 63);
            }
            capAtSafeLimit(column, limit);
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = days.margins(zone);
            long[] least = model.leastMargins(zone).leastByDay();
            long[] worst = outages.worstOfEachDay(varyingArcs.length + zone);
            long gain = adjustments[zone];
            for (int day = 0; day < margin.length; day++) {
                margin[day] = least[day] + gain - worst[day];
            }
        }
        topology.limitNeighbours(days, 0, model.days());
        days.run(0, model.days());
    }

    private void capAtSafeLimit(int column, long[] limit) {
        for (int i = 0; safeLimits[column] < Long.MAX_VALUE && i < limit.length; i++) {
            limit[i] = Math.min(limit[i], safeLimits[column]);
        }
    }

    private void screenHours(int day, Visitor visitor) {
        int midnight = day * HOURS_A_DAY;
        int first = 0;
        int end = Math.min(HOURS_A_DAY, model.hours() - midnight);
        while (first < end && !visitor.needs(midnight + first)) {
            first++;
        }
        while (first < end && !visitor.needs(midnight + end - 1)) {
            end--;
        }
        out = outages.on(day);
        for (int column = 0; column < varyingArcs.length; column++) {
            long[] limit = hours.limits(varyingArcs[column]);
            long[] full = model.arcLimits(column).byHour();
            for (int hour = first; hour < end; hour++) {
                limit[hour] = full[midnight + hour] - out[column * HOURS_A_DAY + hour];
            }
            capAtSafeLimit(column, limit);
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = hours.margins(zone);
            long[] least = model.leastMargins(zone).byHour();
            int start = (varyingArcs.length + zone) * HOURS_A_DAY;
            for (int hour = first; hour < end; hour++) {
                margin[hour] = least[midnight + hour] + adjustments[zone] - out[start + hour];
            }
        }
        topology.limitNeighbours(hours, first, end);
        hours.run(first, end);
        for (int hour = next(hours, first, end, visitor); hour < end; hour = next(hours, hour + 1, end, visitor)) {
            if (visitor.needs(midnight + hour)) {
                visitCases(midnight, hour, visitor);
            }
        }
    }

    private void visitCases(int midnight, int hour, Visitor visitor) {
        for (int column = 0; column < varyingArcs.length; column++) {
            limits[varyingArcs[column]] =
                    model.arcLimits(column).byHour()[midnight + hour] - out[column * HOURS_A_DAY + hour];
        }
        boolean mayBeShort = hours.couldBeShort(hour);
        boolean severalCases = loadCases.size() > 1;
        if (mayBeShort && severalCases) {
            screenCases(midnight, hour);
        }
        for (int loadCase = 0; loadCase < loadCases.size(); loadCase++) {
            boolean couldBeShort = mayBeShort && (!severalCases || cases.couldBeShort(loadCase));
            if ((couldBeShort || visitor.follows(loadCase)) && loadCases.probability(loadCase) > 0) {
                for (int zone = 0; zone < margins.length; zone++) {
                    margins[zone] = margin(midnight, hour, loadCase, zone);
                }
                topology.limitNeighbours(margins, limits);
                visitor.state(midnight + hour, loadCase, margins, limits, couldBeShort);
            }
        }
    }

    private void screenCases(int midnight, int hour) {
        for (int arc : varyingArcs) {
            Arrays.fill(cases.limits(arc), hours.limits(arc)[hour]);
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = cases.margins(zone);
            for (int loadCase = 0; loadCase < margin.length; loadCase++) {
                margin[loadCase] = margin(midnight, hour, loadCase, zone);
            }
        }
        topology.limitNeighbours(cases, 0, loadCases.size());
        cases.run(0, loadCases.size());
    }

    private long margin(int midnight, int hour, int loadCase, int zone) {
        return loadCases.margin(midnight + hour, loadCase, zone)
                + adjustments[zone]
                - out[(varyingArcs.length + zone) * HOURS_A_DAY + hour];
    }
}
