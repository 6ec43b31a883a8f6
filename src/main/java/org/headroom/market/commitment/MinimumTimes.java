package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.List;
import org.headroom.market.clearing.UnitSwitch;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.headroom.market.solver.LinearProgram.Variable;

/**
 * One unit's starts, stops and minimum up and down times, in Rajan and Takriti's form, which is as tight as can be.
 *
 * <pre>
 * online(t) − online(t−1) = starts(t) − stops(t)
 * Σ starts within the minimum up time ≤ online(t)
 * Σ stops within the minimum down time + online(t) + standby(t) ≤ 1
 * </pre>
 */
final class MinimumTimes {
    private MinimumTimes() {}

    /** Gives the unit's variables for each hour, with its start-up and minimum-generation costs on them. */
    static List<UnitSwitch> addTo(LinearProgram program, UnitDay day) {
        CommittableUnit unit = day.unit();
        List<UnitSwitch> switches = new ArrayList<>();
        List<Variable> stops = new ArrayList<>();
        for (int hour = 0; hour < day.hours(); hour++) {
            boolean held = hour < unit.hoursStillHeld();
            UnitSwitch now = new UnitSwitch(
                    program.binary().set(1, unit.costToRun(hour)),
                    program.variable().set(1, unit.costToStart(hour)),
                    program.variable().set(held ? 0 : 1, 0));
            switches.add(now);
            stops.add(program.variable().set(1, 0));
            Boolean forced =
                    held ? Boolean.valueOf(unit.startsOnline()) : day.forced().get(hour);
            if (forced != null) {
                now.online().fix(forced ? 1 : 0);
            }

            Row change = program.row().plus(now.online()).minus(now.starts()).plus(stops.get(hour));
            if (hour > 0) {
                change.minus(switches.get(hour - 1).online());
            }
            change.equalTo(hour == 0 && unit.startsOnline() ? 1 : 0);

            Row up = program.row().minus(now.online());
            latest(switches, Math.max(1, unit.hoursHeld(true))).forEach(recent -> up.plus(recent.starts()));
            up.atMost(0);

            Row down = program.row().plus(now.online()).plus(now.standby());
            latest(stops, unit.hoursHeld(false)).forEach(down::plus);
            down.atMost(1);
            if (unit.hoursHeld(false) == 0) {
                // Otherwise it could stop and start in one hour, and so shed a ramp limit.
                program.row().plus(now.online()).plus(stops.get(hour)).atMost(1);
            }
        }
        return switches;
    }

    private static <T> List<T> latest(List<T> hours, int count) {
        return hours.subList(Math.max(0, hours.size() - count), hours.size());
    }
}
