package org.headroom.market.clearing;

import org.headroom.market.solver.LinearProgram.Variable;

/**
 * The variables that give a unit's state in one interval, each 0 or 1 in a whole solution.
 *
 * @param standby offline, and free to start, so that it may sell non-synchronised reserve
 */
public record UnitSwitch(Variable online, Variable starts, Variable standby) {}
