package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.transmission.SecurityCase;
import org.headroom.transmission.TransmissionWarningCode;
import org.headroom.transmission.limit.ImportLimit.OutageLimit;
import org.headroom.transmission.limit.ImportLimit.Overload;
import org.jspecify.annotations.Nullable;

/** What follows from the lowest limit, and what its reader should know. */
record LimitReport(Transfer transfer, OutageLimit lowest) {
    SecurityCase.@Nullable SecurityFloor floor() {
        ImportLimitRequest request = transfer.request();
        double peakMw =
                requireNonNullElse(request.peakLoadMw(), Quantities.round(transfer.loadMw(transfer.locality())));
        return request.eford() == null
                ? null
                : new SecurityCase("locality", peakMw, lowest.importLimitMw(), request.eford(), null).floor();
    }

    String setBy() {
        String when = (lowest.outage() == null ? "With nothing out" : "With " + lowest.outage() + " out")
                + (lowest.contingency() == null ? ", " : " and then " + lowest.contingency() + " lost, ");
        String rating = "its rating of " + Quantities.plain(requireNonNullElse(lowest.ratingMw(), 0.0)) + " MW";
        return when
                + switch (requireNonNull(lowest.cause())) {
                    case RATING -> lowest.limitingElement() + " reaches " + rating + ".";
                    case FAILS_WITH_NO_IMPORT ->
                        lowest.limitingElement() + " is over " + rating + " even with no import.";
                    case CUT_OFF -> "the locality is cut off.";
                };
    }

    List<Warning> warnings(
            List<Overload> failures, List<Overload> overloads, boolean screened, Collection<String> islandingMostLoad) {
        List<Warning> warnings = new ArrayList<>(transfer.network().warnings());
        if (lowest.cause() != ImportLimit.LimitCause.RATING) {
            warnings.add(new Warning(TransmissionWarningCode.NO_SECURE_IMPORT, "The limit is 0. " + setBy()));
        }
        lowest.offInterface(names(transfer.wholeEquipment(transfer.boundary()).stream()))
                .ifPresent(warnings::add);
        Warning.naming(
                        TransmissionWarningCode.LOCAL_OVERLOADS,
                        "monitored branch(es) fail, being overloaded by some pair of events even with no import. See failures",
                        elements(failures))
                .ifPresent(warnings::add);
        Warning.naming(
                        TransmissionWarningCode.OTHER_OVERLOADS,
                        "branch(es) that could not set the limit are overloaded at it. See overloads",
                        elements(overloads))
                .ifPresent(warnings::add);
        Warning.naming(
                        TransmissionWarningCode.UNRATED,
                        "monitored branch(es) have no rating, and cannot limit",
                        names(transfer.monitored().stream()
                                .filter(branch ->
                                        transfer.branch(branch).listed().normalMw() == null)))
                .ifPresent(warnings::add);
        Warning.naming(
                        TransmissionWarningCode.INTERFACE_NOT_MONITORED,
                        "branch(es) of the interface are not among those monitored, and cannot limit",
                        names(transfer.boundary().stream()
                                .filter(branch -> !transfer.monitored().contains(branch))))
                .ifPresent(warnings::add);
        Warning.naming(
                        TransmissionWarningCode.LOAD_ISLANDED,
                        "contingencies can island over half of the locality's load, which no import limit prevents. See islanding",
                        islandingMostLoad)
                .ifPresent(warnings::add);
        if (screened) {
            warnings.add(new Warning(
                    TransmissionWarningCode.SCREENED,
                    "Only the %s branches that most affect the monitored ones, and up to the %s largest generators, were taken out. To try other branches, run another study that names them in outages."
                            .formatted(Screening.MAX_BRANCHES, Screening.MAX_GENERATORS)));
        }
        return warnings;
    }

    private List<String> names(Stream<Integer> branches) {
        return branches.map(branch -> transfer.branch(branch).name()).toList();
    }

    private static List<String> elements(List<Overload> overloads) {
        return overloads.stream().map(Overload::element).toList();
    }
}
