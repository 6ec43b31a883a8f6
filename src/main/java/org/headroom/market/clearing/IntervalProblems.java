package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.market.Market;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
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
    private final List<String> names;
    private final List<Supply> usual;

    IntervalProblems(MarketCase market, Rules rules, ClearingWarnings warnings) {
        this.market = market;
        this.rules = rules;
        this.warnings = warnings;
        this.resources = market.resourcesByName();
        this.names = resources.stream().map(Resource::name).toList();
        this.usual = Fields.map("resources", market.resources(), this::supply).stream()
                .sorted(Comparator.comparing(Supply::name))
                .toList();
    }

    List<IntervalProblem> all() {
        List<IntervalProblem> problems = Fields.map("intervals", market.intervals(), this::problem);
        if (market.hasRamps()) {
            checkRamps(IntervalProblem.inTimeOrder(problems));
        }
        return problems;
    }

    private void checkRamps(List<IntervalProblem> inOrder) {
        for (int t = 1; t < inOrder.size(); t++) {
            Interval interval = inOrder.get(t).interval();
            if (interval.start().isBefore(inOrder.get(t - 1).interval().end())) {
                throw new InvalidValueException(
                        "intervals/" + market.intervals().lastIndexOf(interval) + "/start",
                        "This overlaps the interval before it in time, so ramps have no meaning. Correct it, or leave the ramps out.");
            }
        }
        for (int i = 0; i < resources.size(); i++) {
            if (resources.get(i).ramp() != null
                    && RampStep.of(inOrder, i, resources.get(i)).stream().anyMatch(RampStep::widened)) {
                warnings.rampWidened(names.get(i));
            }
        }
    }

    private IntervalProblem problem(Interval interval) {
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
        List<Supply> supplies = changes.isEmpty() ? usual : new ArrayList<>(usual);
        Fields.check("resourceChanges", changes, change -> {
            int position = position(change.name());
            changed.set(position, change.applyTo(resources.get(position)));
            supplies.set(position, supply(changed.get(position)));
        });
        return new IntervalProblem(interval, changed, supplies, curves.constraints(), regulation);
    }

    private int position(String name) {
        int position = Collections.binarySearch(names, name);
        if (position < 0) {
            throw new InvalidValueException(
                    "name",
                    InvalidValueException.quote(name)
                            + " is not among the resources. Add it there, or correct the name.");
        }
        return position;
    }

    private Supply supply(Resource resource) {
        if (Supply.offersReserveInVain(resource)) {
            warnings.unqualified(resource.name());
        }
        return Supply.of(resource, market.market(), rules);
    }
}
