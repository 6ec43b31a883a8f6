package org.headroom.market.model;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * A unit's starts, stops and minimum up and down times, in Rajan and Takriti's form, which is as tight as can be. Standby is being offline
 * and free to start, in which a unit may sell non-synchronised reserve.
 *
 * <pre>
 * online(t) − online(t−1) = starts(t) − stops(t)
 * Σ starts within the minimum up time ≤ online(t)
 * Σ stops within the minimum down time + online(t) + standby(t) ≤ 1
 * </pre>
 */
final class MinimumTimes implements LinkingConstraints {

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        ResourceTimeline.Unit unit = resource.unit();
        if (unit == null) {
            return;
        }
        UnitTerms terms = unit.terms();
        Instant heldUntil = terms.heldUntil(resource.start(0));
        for (int t = 0; t < resource.size(); t++) {
            StatusVariables now = unit.switches().get(t);
            boolean held = resource.start(t).isBefore(heldUntil);
            Boolean forced = held
                    ? Boolean.valueOf(terms.initiallyOnline())
                    : terms.forced().get(t);
            if (forced != null) {
                now.online().fix(forced ? 1 : 0);
            }

            Row change = program.row().plus(now.online()).minus(now.starts()).plus(now.stops());
            if (t > 0) {
                change.minus(unit.switches().get(t - 1).online());
            }
            change.equalTo(t == 0 && terms.initiallyOnline() ? 1 : 0);

            Row up = program.row().minus(now.online());
            within(terms.minUp(), resource, t)
                    .forEach(i -> up.plus(unit.switches().get(i).starts()));
            up.atMost(0);

            Row down = program.row().plus(now.online());
            within(terms.minDown(), resource, t)
                    .forEach(i -> down.plus(unit.switches().get(i).stops()));
            down.atMost(1);

            ResourceLimits offline = resource.offlineAt(t);
            if (offline != null) {
                // With no minimum down time, it may sell reserve even in the interval that it stops in.
                Row standbyRow = terms.minDown().isZero() ? program.row().plus(now.online()) : down;
                standbyRow.plus(addStandby(program, offline, held)).atMost(1);
            }
        }
    }

    /** The interval, and those that began less than so long before it. */
    private static IntStream within(Duration time, ResourceTimeline resource, int t) {
        Instant since = resource.start(t).minus(time);
        return IntStream.iterate(t, i -> i == t || (i >= 0 && resource.start(i).isAfter(since)), i -> i - 1);
    }

    private static Variable addStandby(LinearProgram program, ResourceLimits offline, boolean held) {
        Variable standby = program.variable().set(held ? 0 : 1, 0);
        offline.sumOfSales(program)
                .plus(-offline.supply().headroomMw(), standby)
                .atMost(0);
        return standby;
    }
}
