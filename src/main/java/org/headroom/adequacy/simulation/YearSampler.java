package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.OutageLog.HOURS_A_DAY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Screen;
import org.headroom.adequacy.network.Topology;

/**
 * The first stage: draws a year's outages, and finds the states that generation alone might not serve. It rules out seasons, then days, hours
 * and load cases, each time by a bound that errs toward keeping a state, so none that is short is ever dropped. It is for one thread.
 */
final class YearSampler {

    /** Takes states in time order. It must not keep or change the arrays. */
    interface Visitor {

        /** Margins are each zone's supply less its load, and limits each arc's, in watts. */
        void state(int hour, int loadCase, long[] margins, long[] limits, boolean couldBeShort);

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
    private final long seed;
    private final long[] adjustments;
    private final int[] varyingArcs;
    private final long[] safeLimits;
    private final int firstDevice;
    private final int columns;
    private final boolean narrows;
    private final RandomStream random = new RandomStream();
    private final OutageLog log;
    private final Screen days;
    private final Screen hours;
    private final Screen cases;
    private final int[] filedDays;
    private final long[] unusedWorst;

    /** The watts out on the day in hand, by column and hour. */
    private final long[] out;

    private final long[] margins;
    private final long[] limits;

    /** Adjustments are perfect capacity added to each zone, in watts. They do not affect which outages occur. */
    YearSampler(SystemModel model, long seed, long[] adjustments) {
        Network network = model.network();
        this.model = model;
        this.topology = model.topology();
        this.loadCases = model.cases();
        this.seed = seed;
        this.adjustments = adjustments.clone();
        this.varyingArcs = model.varyingArcs().stream().mapToInt(arc -> arc).toArray();
        this.safeLimits =
                IntStream.of(varyingArcs).mapToLong(topology::safeLimit).toArray();
        this.firstDevice = varyingArcs.length + network.zones();
        this.columns =
                firstDevice + model.storage().size() + model.demandResponse().size();
        this.narrows = !model.needsWholeYear();
        this.log = new OutageLog(model.hours(), columns);
        this.days = new Screen(network, model.days());
        this.hours = new Screen(network, HOURS_A_DAY);
        this.cases = new Screen(network, loadCases.size());
        this.filedDays = new int[model.days()];
        this.unusedWorst = new long[model.days()];
        this.out = new long[columns * HOURS_A_DAY];
        this.margins = new long[network.zones()];
        this.limits = network.fullLimits();
    }

    void sample(long year, Visitor visitor) {
        log.clear();
        long yearKey = RandomStream.keyOf(seed, year);
        int firstDay = 0;
        int endDay = model.days();
        for (Tier tier : model.tiers()) {
            Equipment.Window window = new Equipment.Window(
                    firstDay * HOURS_A_DAY, model.anchorHour(), Math.min(model.hours(), endDay * HOURS_A_DAY));
            for (Equipment piece : tier.equipment()) {
                piece.sample(random, yearKey, window, log);
            }
            screenDays(firstDay, endDay, tier);
            while (narrows && firstDay < endDay && !days.couldBeShort(firstDay)) {
                firstDay++;
            }
            while (narrows && firstDay < endDay && !days.couldBeShort(endDay - 1)) {
                endDay--;
            }
            if (firstDay == endDay) {
                return;
            }
        }
        visitDays(firstDay, endDay, visitor);
    }

    /** With storage or demand response, any day may have to be followed. */
    private void visitDays(int firstDay, int endDay, Visitor visitor) {
        int count = 0;
        for (int day = firstDay; day < endDay; day++) {
            if (columns > firstDevice || days.couldBeShort(day)) {
                filedDays[count++] = day;
            }
        }
        log.file(filedDays, count);
        for (int column = firstDevice; column < columns; column++) {
            log.worstOfEachDay(column, firstDay, endDay, unusedWorst);
        }
        for (int i = 0; i < count; i++) {
            if (days.couldBeShort(filedDays[i]) || visitor.followsAny()) {
                screenHours(filedDays[i], visitor);
            }
        }
    }

    /** In the hour being visited. Storage is numbered first, and then demand response. */
    boolean isOut(int device, int hour) {
        return out[(firstDevice + device) * HOURS_A_DAY + hour % HOURS_A_DAY] > 0;
    }

    /** As if each day's worst outages met every zone's tightest hour and case, and all that is yet to be drawn were out. */
    private void screenDays(int firstDay, int endDay, Tier tier) {
        for (int column = 0; column < varyingArcs.length; column++) {
            long[] limit = days.limits(varyingArcs[column]);
            long[] least = model.arcLimits(column).leastByDay();
            log.worstOfEachDay(column, firstDay, endDay, limit);
            for (int day = firstDay; day < endDay; day++) {
                // One tie can fail twice in a day.
                limit[day] = Math.max(0, Math.min(safeLimits[column], least[day] - limit[day]));
            }
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = days.margins(zone);
            long[] least = model.leastMargins(zone).leastByDay();
            long gain = adjustments[zone] - tier.undrawnWatts().get(zone);
            log.worstOfEachDay(varyingArcs.length + zone, firstDay, endDay, margin);
            for (int day = firstDay; day < endDay; day++) {
                margin[day] = least[day] + gain - margin[day];
            }
        }
        topology.limitNeighbours(days, firstDay, endDay);
        days.run(firstDay, endDay);
    }

    private void screenHours(int day, Visitor visitor) {
        int midnight = day * HOURS_A_DAY;
        int count = Math.min(HOURS_A_DAY, model.hours() - midnight);
        log.outOn(day, out);
        for (int column = 0; column < varyingArcs.length; column++) {
            long[] limit = hours.limits(varyingArcs[column]);
            long[] full = model.arcLimits(column).byHour();
            for (int hour = 0; hour < count; hour++) {
                limit[hour] = Math.min(safeLimits[column], full[midnight + hour] - out[column * HOURS_A_DAY + hour]);
            }
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = hours.margins(zone);
            long[] least = model.leastMargins(zone).byHour();
            int first = (varyingArcs.length + zone) * HOURS_A_DAY;
            for (int hour = 0; hour < count; hour++) {
                margin[hour] = least[midnight + hour] + adjustments[zone] - out[first + hour];
            }
        }
        topology.limitNeighbours(hours, 0, count);
        hours.run(0, count);
        for (int hour = 0; hour < count; hour++) {
            if (hours.couldBeShort(hour) || visitor.followsAny()) {
                visitCases(midnight, hour, visitor);
            }
        }
    }

    private void visitCases(int midnight, int hour, Visitor visitor) {
        for (int column = 0; column < varyingArcs.length; column++) {
            limits[varyingArcs[column]] =
                    model.arcLimits(column).byHour()[midnight + hour] - out[column * HOURS_A_DAY + hour];
        }
        boolean doubtful = hours.couldBeShort(hour);
        if (doubtful) {
            screenCases(midnight, hour);
        }
        for (int loadCase = 0; loadCase < loadCases.size(); loadCase++) {
            boolean couldBeShort = doubtful && cases.couldBeShort(loadCase);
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
