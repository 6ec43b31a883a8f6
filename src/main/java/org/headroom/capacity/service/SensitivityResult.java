package org.headroom.capacity.service;

import java.util.List;
import org.headroom.capacity.sensitivity.LcrRange;
import org.headroom.capacity.sensitivity.SensitivityRun;
import org.headroom.grid.Warning;

/**
 * What the scenarios did to the LCRs.
 *
 * @param runs By method, floors and scenario, each starting with the base.
 * @param ranges How far each LCR moved.
 * @param warnings Runs that gave no LCRs or infeasible ones, and the warnings of the others.
 */
public record SensitivityResult(List<SensitivityRun> runs, List<LcrRange> ranges, List<Warning> warnings) {}
