package org.headroom.uncertainty.requirement;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.quality.Finding;

/**
 * The warnings about one hour's forecasts, and which requirements they apply to.
 *
 * @param absences wind or solar that counts as zero, which bears on every region
 */
record InputWarnings(List<Warning> absences, List<Finding> suspects) {
    /** A zone's load counts in the regions that hold it. Its wind or solar counts in all that have any, as it picks their bin. */
    List<Warning> suspectInputsOf(Region region, CompositeError composite) {
        if (suspects.isEmpty()) {
            return List.of();
        }
        return suspects.stream()
                .filter(suspect -> suspect.key().component().isRenewable()
                        ? composite.terms().stream()
                                .anyMatch(term ->
                                        term.component() == suspect.key().component())
                        : region.zones().contains(suspect.zone()))
                .map(suspect -> new Warning(
                        suspect.fault(),
                        suspect.fault()
                                        .describe("The %s forecast for zone %s"
                                                .formatted(suspect.key().component(), suspect.zone()))
                                + " but was used."))
                .toList();
    }

    /** The codes of all that one requirement rests on, in order. */
    List<String> codesOf(CompositeError composite, List<Warning> suspectInputs) {
        SortedSet<String> codes = new TreeSet<>();
        absences.forEach(warning -> codes.add(warning.code()));
        suspectInputs.forEach(warning -> codes.add(warning.code()));
        for (CompositeError.Term term : composite.terms()) {
            for (Warning assumption : term.error().assumptions()) {
                codes.add(assumption.code());
            }
        }
        return codes.isEmpty() ? List.of() : List.copyOf(codes);
    }
}
