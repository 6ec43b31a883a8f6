package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.RampStep;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.ReserveEligibility;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.offer.Storage;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.rules.ReserveConditions;
import org.headroom.market.rules.Rules;

/** Applies the rules to a case. Whatever is wrong with it is found here, before anything is solved. */
final class IntervalProblems {

    private final MarketCase market;
    private final Rules rules;
    private final ClearingWarnings warnings;
    private final List<Resource> resources;
    private final List<ZonalInterface> interfaces;
    private final List<String> names;
    private final List<Supply> base;

    IntervalProblems(MarketCase market, Rules rules, ClearingWarnings warnings) {
        this.market = market;
        this.rules = rules;
        this.warnings = warnings;
        this.resources = market.resourcesByName().stream().map(this::held).toList();
        this.names = resources.stream().map(Resource::name).toList();
        this.interfaces = market.interfaces().stream()
                .sorted(Comparator.comparing(ZonalInterface::name))
                .toList();
        this.base = Fields.map("resources", market.resources(), resource -> supply(held(resource))).stream()
                .sorted(Comparator.comparing(Supply::name))
                .toList();
    }

    /** With its intervals in the order given. */
    MarketProblem all() {
        List<Resource> given = market.resourcesByName();
        MarketProblem problem = new MarketProblem(
                market.market(),
                rules,
                given,
                Fields.map("intervals", market.intervals(), interval -> problem(interval, given)),
                Map.of());
        if (problem.linksIntervals()) {
            checkLinks(problem.inTimeOrder().intervals());
        }
        return problem;
    }

    private void checkLinks(List<IntervalProblem> inOrder) {
        for (int t = 1; t < inOrder.size(); t++) {
            Instant start = inOrder.get(t).start();
            if (start.isBefore(inOrder.get(t - 1).period().end())) {
                throw new InvalidValueException(
                        "intervals/"
                                + market.intervals().stream()
                                        .map(Interval::start)
                                        .toList()
                                        .lastIndexOf(start) + "/start",
                        "This overlaps the interval before it in time, so ramps and stored energy have no meaning. Correct it, or leave those out.");
            }
        }
        for (int i = 0; i < resources.size(); i++) {
            Resource resource = resources.get(i);
            if (resource.ramp() != null
                    && RampStep.of(inOrder, i, resource).stream().anyMatch(RampStep::widened)) {
                warnings.about(ResourceWarning.RAMP_EXCEEDED, resource.name());
            }
            if (resource.storage() != null) {
                requireCanReachFinalLevel(inOrder, i, resource.storage());
            }
        }
    }

    private void requireCanReachFinalLevel(List<IntervalProblem> inOrder, int position, Storage storage) {
        double levelMwh = storage.initialMwh();
        for (IntervalProblem problem : inOrder) {
            levelMwh = storage.withinCapacity(levelMwh
                    + storage.changeMwh(problem.supplies().get(position).minMw(), problem.hours()));
        }
        if (Quantities.round(levelMwh) < storage.leastFinalMwh()) {
            String name = resources.get(position).name();
            throw new InvalidValueException(
                    "resources/"
                            + market.resources().stream()
                                    .map(Resource::name)
                                    .toList()
                                    .indexOf(name) + "/storage/finalMwh",
                    "Charging in every interval, %s reaches only %s MWh. Lower finalMwh, or raise initialMwh."
                            .formatted(
                                    InvalidValueException.quote(name), Quantities.plain(Quantities.round(levelMwh))));
        }
    }

    private IntervalProblem problem(Interval interval, List<Resource> given) {
        ReserveConditions conditions = interval.conditions();
        if (market.market() == Market.DAY_AHEAD && !conditions.scarcity().isEmpty()) {
            throw new InvalidValueException(
                    "scarcity", "Scarcity pricing applies in real time only. Remove it, or clear REAL_TIME.");
        }
        DemandCurves curves = new DemandCurves(rules, conditions);
        curves.warnings().forEach(warnings::add);
        DemandCurve regulation = DemandCurve.of(
                requireNonNullElse(interval.regulationMw(), 0.0),
                rules.regulation().steps());
        List<ResourceChange> changes = requireNonNullElse(interval.resourceChanges(), List.of());
        Names.requireDistinct("resourceChanges", changes, ResourceChange::name);
        List<Resource> changed = changes.isEmpty() ? resources : new ArrayList<>(resources);
        List<Supply> supplies = changes.isEmpty() ? base : new ArrayList<>(base);
        Fields.check("resourceChanges", changes, change -> {
            int position = position(change.name(), names, "resources");
            changed.set(position, held(change.applyTo(given.get(position))));
            supplies.set(position, supply(changed.get(position)));
        });
        return new IntervalProblem(
                interval.start(),
                interval.minutes(),
                interval.loadMw(),
                interfacesIn(interval),
                changed,
                supplies,
                curves.constraints(),
                regulation);
    }

    private List<ZonalInterface> interfacesIn(Interval interval) {
        List<InterfaceChange> changes = requireNonNullElse(interval.interfaceChanges(), List.of());
        Names.requireDistinct("interfaceChanges", changes, InterfaceChange::name);
        List<ZonalInterface> changed = new ArrayList<>(interfaces);
        Fields.check("interfaceChanges", changes, change -> {
            int position = position(
                    change.name(), interfaces.stream().map(ZonalInterface::name).toList(), "interfaces");
            changed.set(position, interfaces.get(position).limitedTo(change.forwardMw(), change.reverseMw()));
        });
        return changed;
    }

    private static int position(String name, List<String> sortedNames, String field) {
        int position = Collections.binarySearch(sortedNames, name);
        if (position < 0) {
            throw new InvalidValueException(
                    "name",
                    InvalidValueException.quote(name) + " is not among the " + field
                            + ". Add it there, or correct the name.");
        }
        return position;
    }

    /** Under rules that hold fixed schedules, such a resource offers nothing above its minimum in real time. */
    private Resource held(Resource resource) {
        boolean holds = market.market() == Market.REAL_TIME
                && rules.optionsOrDefaults().holdsFixedSchedules()
                && resource.keepsFixedSchedule();
        return holds
                ? ResourceChange.none(resource.name())
                        .withLimits(null, resource.lowestMw())
                        .applyTo(resource)
                : resource;
    }

    private Supply supply(Resource resource) {
        if (ReserveEligibility.offersReserveWithoutQualifying(resource)) {
            warnings.about(ResourceWarning.RESERVE_OFFER_UNUSED, resource.name());
        }
        if (ReserveEligibility.lacksEnergyOffer(resource)) {
            warnings.about(ResourceWarning.NO_ENERGY_OFFER, resource.name());
        }
        if (resource.type() == ResourceType.STORAGE && resource.storage() == null) {
            warnings.about(ResourceWarning.NO_STORAGE_LIMIT, resource.name());
        }
        return Supply.of(resource, market.market(), rules);
    }
}
