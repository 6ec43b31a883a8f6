package org.headroom.market.model;

import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;

/** The variables that give a unit's state in one interval, each 0 or 1 in an integer solution. */
record StatusVariables(Variable online, Variable starts, Variable stops) {

    /** With its costs of running and of its coldest start. {@link StartupTiers} takes something off a warmer one. */
    static StatusVariables of(LinearProgram program, UnitTerms unit, int interval, double hours) {
        return new StatusVariables(
                program.variable().set(1, unit.dollarsPerHour().get(interval) * hours),
                program.variable()
                        .set(1, unit.tierDollars(interval, unit.coldStarts().size())),
                program.variable().set(1, 0));
    }
}
