package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.market.clearing.CoupledModel;
import org.headroom.market.clearing.UnitSwitch;
import org.headroom.market.solver.LinearProgram;

/** The clearing's own constraints for every hour, with each unit's status a variable. */
final class CommitmentProgram implements AutoCloseable {
    private final LinearProgram program;
    private final List<List<UnitSwitch>> switches = new ArrayList<>();

    CommitmentProgram(CommitmentCase day, LinearProgram.Solver solver) {
        program = new LinearProgram(solver);
        Map<String, List<UnitSwitch>> byName = new HashMap<>();
        for (UnitDay unit : day.days()) {
            switches.add(MinimumTimes.addTo(program, unit));
            byName.put(unit.unit().name(), switches.get(switches.size() - 1));
        }
        CoupledModel.addTo(program, day.steadiest(), day.rules(), byName);
    }

    LinearProgram program() {
        return program;
    }

    /** By unit and hour, how far it is online in the last solution. Changing the program loses that, so read first. */
    List<List<Double>> shares() {
        return switches.stream()
                .map(unit -> unit.stream().map(hour -> hour.online().value()).toList())
                .toList();
    }

    List<List<Boolean>> online() {
        return shares().stream()
                .map(unit -> unit.stream().map(share -> share > 0.5).toList())
                .toList();
    }

    void fix(int unit, List<Boolean> online) {
        for (int hour = 0; hour < online.size(); hour++) {
            switches.get(unit).get(hour).online().fix(online.get(hour) ? 1 : 0);
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
