package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.OutageLog.HOURS_A_DAY;

import java.util.Arrays;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Screen;

/**
 * Draws a year and finds the states that could be short. It rules out seasons, then days, hours and load bins, each time by
 * a bound that errs toward keeping a state, so none that is short is ever dropped. It is for one thread.
 */
public final class YearSampler {
    /** Takes each state that could be short, in time order. It must not keep or change the arrays. */
    public interface Visitor {
        /** Margins are each zone's supply less its load, and limits each arc's, in watts. */
        void state(int hour, int bin, long[] margins, long[] limits);
    }

    private final SystemModel model;
    private final long seed;
    private final long[] adjustments;
    private final int[] failingArcs;
    private final long[] fullLimits;
    private final Dice dice = new Dice();
    private final OutageLog log;
    private final Screen days;
    private final Screen hours;
    private final Screen bins;
    private final int[] doubtfulDays;

    /** The watts out on the day in hand, by column and hour. */
    private final long[] out;

    private final long[] margins;
    private final long[] limits;

    /** Adjustments are perfect capacity added to each zone, in watts. They do not affect which outages occur. */
    public YearSampler(SystemModel model, long seed, long[] adjustments) {
        Network network = model.network();
        this.model = model;
        this.seed = seed;
        this.adjustments = adjustments.clone();
        this.failingArcs = model.failingArcs();
        this.fullLimits = network.fullLimits();
        this.log = new OutageLog(model.hours(), failingArcs.length + network.zones());
        this.days = new Screen(network, model.days());
        this.hours = new Screen(network, HOURS_A_DAY);
        this.doubtfulDays = new int[model.days()];
        this.bins = new Screen(network, model.bins());
        this.out = new long[(failingArcs.length + network.zones()) * HOURS_A_DAY];
        this.margins = new long[network.zones()];
        this.limits = network.fullLimits();
    }

    public void sample(long year, Visitor visitor) {
        log.clear();
        long yearKey = Dice.keyOf(seed, year);
        int firstDay = 0;
        int endDay = model.days();
        for (Tier tier : model.tiers()) {
            Equipment.Window window = new Equipment.Window(
                    firstDay * HOURS_A_DAY, model.anchorHour(), Math.min(model.hours(), endDay * HOURS_A_DAY));
            for (Equipment piece : tier.equipment()) {
                piece.sample(dice, yearKey, window, log);
            }
            screenDays(firstDay, endDay, tier);
            while (firstDay < endDay && !days.couldBeShort(firstDay)) {
                firstDay++;
            }
            while (firstDay < endDay && !days.couldBeShort(endDay - 1)) {
                endDay--;
            }
            if (firstDay == endDay) {
                return;
            }
        }
        int count = 0;
        for (int day = firstDay; day < endDay; day++) {
            if (days.couldBeShort(day)) {
                doubtfulDays[count++] = day;
            }
        }
        log.file(doubtfulDays, count);
        for (int i = 0; i < count; i++) {
            screenHours(doubtfulDays[i], visitor);
        }
    }

    /** As if each day's worst outages met every zone's tightest hour and bin, and all that is yet to be drawn were out. */
    private void screenDays(int firstDay, int endDay, Tier tier) {
        for (int column = 0; column < failingArcs.length; column++) {
            long[] limit = days.limits(failingArcs[column]);
            log.worstOfEachDay(column, firstDay, endDay, limit);
            for (int day = firstDay; day < endDay; day++) {
                // One tie can fail twice in a day.
                limit[day] = Math.max(0, fullLimits[failingArcs[column]] - limit[day]);
            }
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = days.margins(zone);
            long[] least = model.leastMarginsByDay(zone);
            long gain = adjustments[zone] - tier.undrawnWatts().get(zone);
            log.worstOfEachDay(failingArcs.length + zone, firstDay, endDay, margin);
            for (int day = firstDay; day < endDay; day++) {
                margin[day] = least[day] + gain - margin[day];
            }
        }
        days.run(firstDay, endDay);
    }

    private void screenHours(int day, Visitor visitor) {
        int midnight = day * HOURS_A_DAY;
        int count = Math.min(HOURS_A_DAY, model.hours() - midnight);
        log.outOn(day, out);
        for (int column = 0; column < failingArcs.length; column++) {
            long[] limit = hours.limits(failingArcs[column]);
            for (int hour = 0; hour < count; hour++) {
                limit[hour] = fullLimits[failingArcs[column]] - out[column * HOURS_A_DAY + hour];
            }
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = hours.margins(zone);
            long[] least = model.leastMarginsByHour(zone);
            int first = (failingArcs.length + zone) * HOURS_A_DAY;
            for (int hour = 0; hour < count; hour++) {
                margin[hour] = least[midnight + hour] + adjustments[zone] - out[first + hour];
            }
        }
        hours.run(0, count);
        for (int hour = 0; hour < count; hour++) {
            if (hours.couldBeShort(hour)) {
                screenBins(midnight, hour, visitor);
            }
        }
    }

    private void screenBins(int midnight, int hour, Visitor visitor) {
        for (int arc : failingArcs) {
            limits[arc] = hours.limits(arc)[hour];
            Arrays.fill(bins.limits(arc), limits[arc]);
        }
        for (int zone = 0; zone < margins.length; zone++) {
            long[] margin = bins.margins(zone);
            for (int bin = 0; bin < margin.length; bin++) {
                margin[bin] = margin(midnight, hour, bin, zone);
            }
        }
        bins.run(0, model.bins());
        for (int bin = 0; bin < model.bins(); bin++) {
            if (bins.couldBeShort(bin) && model.probability(bin) > 0) {
                for (int zone = 0; zone < margins.length; zone++) {
                    margins[zone] = margin(midnight, hour, bin, zone);
                }
                visitor.state(midnight + hour, bin, margins, limits);
            }
        }
    }

    private long margin(int midnight, int hour, int bin, int zone) {
        return model.margin(midnight + hour, bin, zone)
                + adjustments[zone]
                - out[(failingArcs.length + zone) * HOURS_A_DAY + hour];
    }
}
