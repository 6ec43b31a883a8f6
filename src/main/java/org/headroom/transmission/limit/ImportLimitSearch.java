package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.transmission.limit.ImportLimit.Islanding;
import org.headroom.transmission.limit.ImportLimit.LimitCause;
import org.headroom.transmission.limit.ImportLimit.OutageLimit;
import org.headroom.transmission.limit.ImportLimit.Overload;
import org.headroom.transmission.network.DcPowerFlow;

/** Tries every first outage with every second contingency. Flows are linear in the transfer, so each gives its limit directly. */
public final class ImportLimitSearch {
    /** Of two limits this close the first is kept, so that rounding does not pick the name. */
    private static final double TIE_MW = 1e-6;

    /** A contingency that islands more than this share of the locality's load is warned of. */
    private static final double MAJORITY_OF_LOAD = 0.5;

    private static final int LIMITS_SHOWN = 100;
    private static final int ISLANDINGS_SHOWN = 1_000;
    private static final int OVERLOADS_SHOWN = 20;

    /** Up to this many branches, all are checked for overloads under every pair of events. Past it, under the limiting first outage. */
    private static final int MAX_BRANCHES_FULLY_CHECKED = 500;

    /** One first outage's limit, and the monitored branches that it can leave overloaded with no import. */
    private record OutageResult(OutageEvent outage, OutageLimit limit, List<Overload> failures) {}

    private static final Comparator<OutageResult> LOWEST_FIRST =
            Comparator.comparingDouble(found -> found.limit.importLimitMw());

    private final Transfer transfer;
    private final DcPowerFlow powerFlow;
    private final Screening screening;
    private final ContingencyModel model;
    private final double minShiftFactor;
    private final List<Islanding> islanding = new ArrayList<>();
    private final Set<String> islandingMostLoad = new TreeSet<>();
    private final Set<OutageEvent> islandingWhenIntact = new HashSet<>();
    private final Overloads failures = new Overloads();

    /** The least limit of any branch and pair of events that do not fail. */
    private double withoutFailuresMw = Double.POSITIVE_INFINITY;

    private ImportLimitSearch(Transfer transfer, DcPowerFlow powerFlow, Progress progress) {
        this.transfer = transfer;
        this.powerFlow = powerFlow;
        this.screening = Screening.of(transfer, powerFlow, progress);
        this.model = new ContingencyModel(
                transfer, powerFlow, new Islands(transfer), transfer.monitored(), screening.contingencies());
        this.minShiftFactor = requireNonNull(transfer.request().minShiftFactor());
    }

    public static ImportLimit run(Transfer transfer, Progress progress) {
        try (DcPowerFlow powerFlow = new DcPowerFlow(transfer.network())) {
            return new ImportLimitSearch(transfer, powerFlow, progress.between(0, 0.1))
                    .search(progress.between(0.1, 1));
        }
    }

    private ImportLimit search(Progress progress) {
        Map<String, Double> exchangeFactors = exchangeFactors();
        List<OutageResult> found = new ArrayList<>();
        for (int i = 0; i < screening.firstOutages().size(); i++) {
            double done = 0.7 * i / screening.firstOutages().size();
            limit(screening.firstOutages().get(i), progress.between(done, done)).ifPresent(found::add);
        }
        if (found.isEmpty()) {
            throw new InvalidValueException(
                    "monitored",
                    "No monitored branch has a rating and carries minShiftFactor of the transfer. Check the case's ratings, or monitor others.");
        }
        found.sort(LOWEST_FIRST);
        double redispatchMw = requireNonNullElse(transfer.request().redispatchMw(), 0.0);
        if (redispatchMw > 0) {
            redispatch(
                    found,
                    new Redispatch(transfer, model, screening.contingencies(), redispatchMw),
                    progress.between(0.7, 0.7));
        }
        found.forEach(it -> it.failures.forEach(failures::add));
        OutageLimit lowest = found.get(0).limit;
        List<Overload> overloads = overloads(found.get(0), progress.between(0.8, 0.8));
        LimitReport report = new LimitReport(transfer, lowest);
        return new ImportLimit(
                lowest.importLimitMw(),
                round(model.importMw(model.intact(), 0)),
                report.floor(),
                found.stream().limit(LIMITS_SHOWN).map(OutageResult::limit).toList(),
                List.copyOf(islanding),
                overloads.stream().limit(OVERLOADS_SHOWN).toList(),
                transfer.boundary().stream()
                        .map(branch -> transfer.branch(branch).name())
                        .toList(),
                exchangeFactors,
                screening.firstOutages().size() - 1,
                screening.contingencies().size() - 1,
                report.warnings(failures.worstFirst(), overloads, screening.screened(), islandingMostLoad),
                report.setBy(),
                failures.worstFirst().stream().limit(LIMITS_SHOWN).toList(),
                model.monitoredCount(),
                lowest.cause() == LimitCause.FAILS_WITH_NO_IMPORT && Double.isFinite(withoutFailuresMw)
                        ? round(withoutFailuresMw)
                        : null);
    }

    private Optional<OutageResult> limit(OutageEvent outage, Progress heartbeat) {
        OutageState first = model.intact().afterFirst(outage);
        if (!model.canImport(first)) {
            return Optional.of(new OutageResult(outage, cutOff(outage, OutageEvent.NONE, 0), List.of()));
        }
        double noImportMw = model.transferMw(first, 0);
        Overloads withNoImport = new Overloads();
        OutageLimit lowest = null;
        double secureMw = Double.POSITIVE_INFINITY;
        double lowestMw = Double.POSITIVE_INFINITY;
        for (OutageEvent event : screening.contingencies()) {
            heartbeat.report(0);
            OutageState second = first.afterSecond(event);
            noteIslanding(outage, first, event, second);
            if (second.cutsLocalityOff()) {
                if (lowestMw > Double.NEGATIVE_INFINITY) {
                    lowestMw = Double.NEGATIVE_INFINITY;
                    lowest = cutOff(outage, event, round(noImportMw));
                }
                continue;
            }
            withNoImport.check(model, outage, event, second, noImportMw);
            for (int position = 0; position < model.monitoredCount(); position++) {
                double shift = second.limitingShift(position, event, first, minShiftFactor);
                double ratingMw = model.ratingMw(position, event);
                double transferMw = (Math.copySign(ratingMw, shift) - second.flowMw(position, 0)) / shift;
                boolean counts = shift != 0;
                boolean fails = transferMw < noImportMw - TIE_MW;
                secureMw = counts && !fails ? Math.min(secureMw, transferMw) : secureMw;
                if (counts && transferMw < lowestMw - TIE_MW) {
                    lowestMw = transferMw;
                    lowest = new OutageLimit(
                            outage.name(),
                            Math.max(0, round(model.importMw(first, transferMw))),
                            round(Math.max(noImportMw, transferMw)),
                            event.name(),
                            model.nameAt(position),
                            ratingMw,
                            round(Math.abs(shift)),
                            fails ? LimitCause.FAILS_WITH_NO_IMPORT : LimitCause.RATING,
                            null);
                }
            }
        }
        if (Double.isFinite(secureMw)) {
            withoutFailuresMw = Math.min(withoutFailuresMw, model.importMw(first, secureMw));
        }
        if (lowest == null) {
            withNoImport.worstFirst().forEach(failures::add);
            return Optional.empty();
        }
        return Optional.of(new OutageResult(outage, lowest, withNoImport.worstFirst()));
    }

    private static OutageLimit cutOff(OutageEvent outage, OutageEvent contingency, double transferMw) {
        return new OutageLimit(
                outage.name(), 0, transferMw, contingency.name(), null, null, null, LimitCause.CUT_OFF, null);
    }

    /** Redispatch only raises a limit, so it stops once the rest cannot be among those shown. */
    private void redispatch(List<OutageResult> found, Redispatch redispatch, Progress heartbeat) {
        List<Double> raised = new ArrayList<>();
        for (int i = 0;
                i < found.size()
                        && (i < LIMITS_SHOWN || found.get(i).limit.importLimitMw() < raised.get(LIMITS_SHOWN - 1));
                i++) {
            heartbeat.report(0);
            OutageResult fixed = found.get(i);
            if (fixed.limit.cause() != LimitCause.CUT_OFF) {
                OutageLimit limit = redispatch.improve(model.intact().afterFirst(fixed.outage), fixed.limit);
                List<Overload> remaining = fixed.failures.stream()
                        .filter(it -> limit.cause() != LimitCause.RATING || it.shiftFactor() < minShiftFactor)
                        .toList();
                found.set(i, new OutageResult(fixed.outage, limit, remaining));
            }
            raised.add(found.get(i).limit.importLimitMw());
            raised.sort(null);
        }
        found.sort(LOWEST_FIRST);
    }

    /** A contingency that causes islanding by itself is reported once, and not again under each outage. A transformer's star point alone is no island. */
    private void noteIslanding(OutageEvent outage, OutageState first, OutageEvent event, OutageState second) {
        if (second.bridges().size() > first.bridges().size() && !islandingWhenIntact.contains(event)) {
            List<Integer> buses = second.bridges().stream()
                    .skip(first.bridges().size())
                    .flatMap(bridge -> bridge.part().stream())
                    .filter(bus -> !transfer.network().buses().get(bus).isStar())
                    .distinct()
                    .toList();
            if (outage.name() == null) {
                islandingWhenIntact.add(event);
            }
            if (!buses.isEmpty() && islanding.size() < ISLANDINGS_SHOWN) {
                islanding.add(new Islanding(
                        outage.name(), requireNonNull(event.name()), buses.size(), round(transfer.loadMw(buses))));
            }
            if (model.islands().shareOfLoad(buses) > MAJORITY_OF_LOAD) {
                islandingMostLoad.add(requireNonNull(event.name()));
            }
        }
    }

    /** The overloads of any branch, with the import at the limit and no redispatch. */
    private List<Overload> overloads(OutageResult lowest, Progress heartbeat) {
        List<Integer> all =
                IntStream.range(0, transfer.network().branches().size()).boxed().toList();
        ContingencyModel whole = new ContingencyModel(transfer, powerFlow, model.islands(), all, List.of());
        Overloads overloads = new Overloads();
        for (OutageEvent outage :
                all.size() <= MAX_BRANCHES_FULLY_CHECKED ? screening.firstOutages() : List.of(lowest.outage)) {
            OutageState first = whole.intact().afterFirst(outage);
            double transferMw = whole.canImport(first) ? whole.transferMw(first, lowest.limit.importLimitMw()) : 0;
            for (OutageEvent event : screening.contingencies()) {
                heartbeat.report(0);
                overloads.check(whole, outage, event, first.afterSecond(event), transferMw);
            }
        }
        Set<String> monitored = transfer.monitored().stream()
                .map(branch -> transfer.branch(branch).name())
                .collect(Collectors.toSet());
        return overloads.worstFirst().stream()
                .filter(it -> !monitored.contains(it.element()) || it.shiftFactor() < minShiftFactor)
                .toList();
    }

    /** Services Tariff 5.11.6.1: how far an export to a neighbour unloads the interface, against how far an import loads it. */
    private Map<String, Double> exchangeFactors() {
        double ofImport = model.inward(model.intact()::shiftFactor);
        if (!model.canImport(model.intact())) {
            throw new InvalidValueException(
                    "interfaceBranches",
                    "A transfer from the source does not flow in over these branches. Check them and the source.");
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        transfer.neighbours().forEach((name, buses) -> {
            double[] toNeighbour = model.fromSource(transfer.shares(buses));
            factors.put(name, round(1 - model.inward(position -> toNeighbour[position]) / ofImport));
        });
        return factors;
    }
}
