package org.headroom.adequacy.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.adequacy.system.EmergencyStep;

/** Events, which are unbroken runs of short hours in one load case, and the days on which each emergency step is used. */
final class EventTally {

    /** One load case's year so far. */
    private static final class Run {
        private int lastHour = Integer.MIN_VALUE;
        private int hours;
        private double peakMw;
        private double mwh;
        private double yearMwh;
    }

    private final LoadCases cases;
    private final List<EmergencyStep> steps;
    private final Run[] runs;
    private final Histogram hours = new Histogram();
    private final Histogram peaksMw = new Histogram();
    private final Histogram energiesMwh = new Histogram();
    private final Histogram yearsMwh = new Histogram();

    // Events are counted in place 0, and each step's days in the place of its number.
    private final BatchMeans counts;

    private final int[][] lastDayUsed;
    private boolean anyThisYear;

    EventTally(SystemModel model) {
        cases = model.cases();
        steps = model.steps();
        runs = Stream.generate(Run::new).limit(cases.size()).toArray(Run[]::new);
        int places = 1 + steps.stream().mapToInt(EmergencyStep::step).max().orElse(0);
        counts = new BatchMeans(places);

        lastDayUsed = new int[cases.size()][places];
    }

    void addShortHour(int hour, int loadCase, double mw) {
        Run run = runs[loadCase];
        if (hour != run.lastHour + 1) {
            endEvent(loadCase);
        }
        run.lastHour = hour;
        run.hours++;
        run.peakMw = Math.max(run.peakMw, mw);
        run.mwh += mw;
        anyThisYear = true;
    }

    void addStep(int hour, int loadCase, int step) {
        int day = 1 + hour / Days.HOURS_A_DAY;
        counts.add(step, lastDayUsed[loadCase][step] == day ? 0 : cases.probability(loadCase));
        lastDayUsed[loadCase][step] = day;
        anyThisYear = true;
    }

    private void endEvent(int loadCase) {
        Run run = runs[loadCase];
        if (run.hours > 0) {
            double weight = cases.probability(loadCase);
            counts.add(0, weight);
            hours.add(run.hours, weight);
            peaksMw.add(run.peakMw, weight);
            energiesMwh.add(run.mwh, weight);
            run.yearMwh += run.mwh;
            run.hours = 0;
            run.peakMw = 0;
            run.mwh = 0;
        }
    }

    void endYear() {
        for (int loadCase = 0; anyThisYear && loadCase < runs.length; loadCase++) {
            endEvent(loadCase);
            if (runs[loadCase].yearMwh > 0) {
                yearsMwh.add(runs[loadCase].yearMwh, cases.probability(loadCase));
                runs[loadCase].yearMwh = 0;
            }
            Arrays.fill(lastDayUsed[loadCase], 0);
        }
        anyThisYear = false;
    }

    void endBatch(int years) {
        counts.endBatch(years);
    }

    void add(EventTally other) {
        hours.add(other.hours);
        peaksMw.add(other.peaksMw);
        energiesMwh.add(other.energiesMwh);
        yearsMwh.add(other.yearsMwh);
        counts.add(other.counts);
    }

    AdequacyResult.Events events() {
        return new AdequacyResult.Events(
                counts.estimate(0),
                hours.tail(0),
                peaksMw.tail(0),
                energiesMwh.tail(0),
                yearsMwh.tail(Math.max(0, (double) counts.years() - yearsMwh.weight())));
    }

    List<AdequacyResult.StepUse> steps() {
        return steps.stream()
                .map(step -> new AdequacyResult.StepUse(step.step(), step.name(), counts.estimate(step.step())))
                .distinct()
                .toList();
    }
}
