package org.headroom.capacity.transmission;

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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.headroom.capacity.cost.SecurityCase;
import org.headroom.capacity.transmission.ContingencyModel.Situation;
import org.headroom.capacity.transmission.ImportLimit.Islanding;
import org.headroom.capacity.transmission.ImportLimit.OutageLimit;
import org.headroom.capacity.transmission.ImportLimit.Overload;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/** Tries every first outage with every second contingency. Flows are linear in the transfer, so each gives its limit directly. */
public final class ImportLimitSearch {
    /** Of two limits this close the first is kept, so that rounding does not pick the name. */
    private static final double TIE_MW = 1e-7;

    private static final int LIMITS_SHOWN = 100;
    private static final int ISLANDINGS_SHOWN = 1_000;
    private static final int OVERLOADS_SHOWN = 20;

    /** A second contingency. With no name it is the state before any. */
    private record Event(@Nullable String name, List<Link> branches) {}

    private record Watched(Link link, int position, double normalMw, double afterContingencyMw) {
        double ratingMw(Event event) {
            return event.name == null ? normalMw : afterContingencyMw;
        }
    }

    private final Transfer transfer;
    private final Screening screening;
    private final ContingencyModel model;
    private final double minShiftFactor;
    private final List<Event> events = new ArrayList<>(List.of(new Event(null, List.of())));
    private final List<Watched> watched;
    private final List<Islanding> islanding = new ArrayList<>();
    private final Set<String> overloadedWithNoImport = new TreeSet<>();
    private final Set<Event> islandAlone = new HashSet<>();

    private ImportLimitSearch(Transfer transfer, Progress progress) {
        this.transfer = transfer;
        this.screening = Screening.of(transfer, progress.between(0, 0.1));
        this.model = new ContingencyModel(transfer, screening, progress.between(0.1, 0.5));
        this.minShiftFactor = requireNonNull(transfer.request().minShiftFactor());
        Ratings ratings = requireNonNull(transfer.request().ratings());
        this.watched = screening.monitored().stream()
                .map(link -> new Watched(
                        link,
                        model.position(link),
                        branch(link).ratingMw(Ratings.NORMAL),
                        branch(link).ratingMw(ratings)))
                .toList();
        screening.outages().forEach(link -> events.add(new Event(branch(link).name(), List.of(link))));
        transfer.multiples().forEach((name, branches) -> events.add(new Event(name, branches)));
    }

    public static ImportLimit run(Transfer transfer, Progress progress) {
        return new ImportLimitSearch(transfer, progress).search(progress.between(0.5, 1));
    }

    private ImportLimit search(Progress progress) {
        List<Event> outages = events.subList(0, 1 + screening.outages().size());
        Map<OutageLimit, Event> found = new LinkedHashMap<>();
        for (int i = 0; i < outages.size(); i++) {
            progress.report((double) i / outages.size());
            Event outage = outages.get(i);
            limit(outage).ifPresent(limit -> found.put(limit, outage));
        }
        List<OutageLimit> limits = found.keySet().stream()
                .sorted(Comparator.comparingDouble(OutageLimit::importLimitMw))
                .limit(LIMITS_SHOWN)
                .toList();
        if (limits.isEmpty()) {
            throw new InvalidValueException(
                    "monitored",
                    "No monitored branch has a rating, carries minShiftFactor of the transfer and is within that rating with no import. Check the case's ratings.");
        }
        OutageLimit worst = limits.get(0);
        List<Overload> overloads = overloads(requireNonNull(found.get(worst)), worst.transferMw());
        return new ImportLimit(
                worst.importLimitMw(),
                round(model.importMw(model.intact(), 0)),
                floor(worst.importLimitMw()),
                limits,
                List.copyOf(islanding),
                overloads,
                transfer.boundary().stream().map(link -> branch(link).name()).toList(),
                screening.exchangeFactors(),
                screening.outages().size(),
                events.size() - 1,
                warnings(overloads));
    }

    private Optional<OutageLimit> limit(Event outage) {
        Situation first = model.after(model.intact(), outage.branches);
        double noImportMw =
                -model.importMw(first, 0) / Math.max(1e-9, model.importMw(first, 1) - model.importMw(first, 0));
        OutageLimit lowest = null;
        double lowestMw = Double.POSITIVE_INFINITY;
        for (Event event : events) {
            Situation second = model.after(first, event.branches);
            noteIslanding(outage, first, event, second);
            if (model.cutsLocalityOff(second)) {

                if (noImportMw < lowestMw) {
                    lowestMw = noImportMw;
                    lowest = new OutageLimit(outage.name, 0, round(noImportMw), event.name, null, null, null);
                }
                continue;
            }
            for (Watched element : watched) {
                double shift = second.state().shiftFactor(element.position);
                double transferMw = (Math.copySign(element.ratingMw(event), shift)
                                - second.state().flowMw(element.position, 0))
                        / shift;
                boolean counts =
                        Math.abs(shift) >= minShiftFactor && !second.bridges().contains(element.link);
                if (counts && transferMw < noImportMw) {
                    overloadedWithNoImport.add(branch(element.link).name());
                } else if (counts && transferMw < lowestMw - TIE_MW) {
                    lowestMw = transferMw;
                    lowest = new OutageLimit(
                            outage.name,
                            round(model.importMw(first, transferMw)),
                            round(transferMw),
                            event.name,
                            branch(element.link).name(),
                            element.ratingMw(event),
                            round(Math.abs(shift)));
                }
            }
        }
        return Optional.ofNullable(lowest);
    }

    /** One that islands by itself is told once, and not again under each outage. */
    private void noteIslanding(Event outage, Situation first, Event event, Situation second) {
        if (event.name != null && second.bridges().size() > first.bridges().size() && !islandAlone.contains(event)) {
            if (outage.name == null) {
                islandAlone.add(event);
            }
            if (islanding.size() < ISLANDINGS_SHOWN) {
                Islands.Island island = model.island(second);
                islanding.add(new Islanding(outage.name, event.name, island.buses(), island.loadMw()));
            }
        }
    }

    private List<Overload> overloads(Event outage, double transferMw) {
        Situation first = model.after(model.intact(), outage.branches);
        Comparator<Overload> byLoading =
                Comparator.comparingDouble(overload -> overload.flowMw() / overload.ratingMw());
        Map<String, Overload> worst = new TreeMap<>();
        for (Event event : events) {
            Situation second = model.after(first, event.branches);
            for (Watched element : watched) {
                double flowMw = second.state().flowMw(element.position, transferMw);
                if (Math.abs(flowMw) > element.ratingMw(event) + 1e-3
                        && !second.bridges().contains(element.link)) {
                    String name = branch(element.link).name();
                    double shift = Math.signum(flowMw) * second.state().shiftFactor(element.position);
                    worst.merge(
                            name,
                            new Overload(
                                    name, event.name, round(Math.abs(flowMw)), element.ratingMw(event), round(shift)),
                            BinaryOperator.maxBy(byLoading));
                }
            }
        }
        return worst.values().stream()
                .sorted(byLoading.reversed())
                .limit(OVERLOADS_SHOWN)
                .toList();
    }

    private SecurityCase.@Nullable SecurityFloor floor(double importLimitMw) {
        ImportLimitRequest request = transfer.request();
        return request.eford() == null
                ? null
                : new SecurityCase(
                                "locality",
                                requireNonNullElse(request.peakLoadMw(), round(transfer.localityLoadMw())),
                                importLimitMw,
                                request.eford(),
                                null)
                        .floor();
    }

    private List<Warning> warnings(List<Overload> overloads) {
        List<Warning> warnings = new ArrayList<>();
        Warning.naming(
                        "LOCAL_OVERLOADS",
                        "branch(es) are overloaded by some pair of contingencies even with no import. No limit would cure that, so there they did not set one",
                        overloadedWithNoImport)
                .ifPresent(warnings::add);
        if (!overloads.isEmpty()) {
            warnings.add(
                    new Warning(
                            "OTHER_OVERLOADS",
                            "At the limit some branches are overloaded that less import would not cure. They did not limit it: see overloads."));
        }
        if (screening.narrowed()) {
            warnings.add(new Warning(
                    "SCREENED",
                    "Only the " + Transfer.MAX_BRANCHES
                            + " branches that carry most of the transfer were monitored or taken out, unless named."));
        }
        Warning.naming(
                        "UNRATED",
                        "branch(es) of the interface have no rating, and cannot limit",
                        transfer.boundary().stream()
                                .map(ImportLimitSearch::branch)
                                .filter(it -> it.normalMw() == null)
                                .map(CaseBranch::name)
                                .toList())
                .ifPresent(warnings::add);
        if (transfer.network().links().stream().anyMatch(link -> link.branch() == null)) {
            warnings.add(new Warning(
                    "THREE_WINDING",
                    "Three-winding transformers carry flow, but are neither monitored nor taken out."));
        }
        return warnings;
    }

    private static CaseBranch branch(Link link) {
        return requireNonNull(link.branch());
    }
}
