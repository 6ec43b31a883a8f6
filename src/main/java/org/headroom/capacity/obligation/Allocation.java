package org.headroom.capacity.obligation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.auction.AreaTree;
import org.headroom.grid.Dollars;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;

/** Shares each area's requirement out among the entities that serve load in it. */
public final class Allocation {
    private static final int MAX_ROWS = 20_000;

    /** The state's loads are its peak, but for rounding. A locality's own peak comes at another hour, and is a little higher. */
    private static final double STATE_TOLERANCE = 0.001;

    private static final double LOCALITY_TOLERANCE = 0.05;

    private final AreaTree<ObligationArea> tree;
    private final Map<String, AreaRequirement> requirements = new LinkedHashMap<>();
    private final Map<String, Double> servedMw = new HashMap<>();
    private final List<Obligation> obligations = new ArrayList<>();
    private final List<ShiftPayment> payments = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    public Allocation(YearMonth month, List<ObligationArea> areas, List<LseLoad> loads, List<LoadShift> shifts) {
        Quantities.requireAtMost("loads", loads, MAX_ROWS);
        Quantities.requireAtMost("loadShifts", shifts, MAX_ROWS);
        tree = new AreaTree<>(areas);
        tree.requireOneOutermost();
        LseLoads before = new LseLoads(tree, loads);
        Fields.check("areas", areas, area -> {
            requirements.put(area.name(), area.requirement(month));
            servedMw.put(area.name(), LseLoads.total(before.in(area)));
            checkPeak(area);
        });
        Fields.check("areas", areas, this::checkAuction);
        LseLoads after = new LseLoads(tree, loads);
        IntStream.range(0, shifts.size())
                .boxed()
                .sorted(Comparator.comparing(i -> shifts.get(i).date()))
                .forEach(i -> Fields.under("loadShifts/" + i, () -> shift(month, shifts.get(i), after))
                        .ifPresent(payments::add));
        areas.forEach(area -> allocate(area, before.in(area), after.in(area)));
        obligations.sort(Comparator.comparing(Obligation::lse));
    }

    /** An entity left out would otherwise have its share spread over the others with no warning. */
    private void checkPeak(ObligationArea area) {
        double mw = requireNonNull(servedMw.get(area.name()));
        String detail = "The loads in %s add up to %s MW, against its peak of %s. Check that no entity is missing."
                .formatted(area.name(), Quantities.plain(Quantities.round(mw)), Quantities.plain(area.peakLoadMw()));
        double off = Math.abs(mw / area.peakLoadMw() - 1);
        if (mw == 0 || (area.parent() == null && off > STATE_TOLERANCE)) {
            throw new InvalidValueException("peakLoadMw", detail);
        } else if (off > LOCALITY_TOLERANCE) {
            warnings.add(new Warning(CapacityWarningCode.PEAK_DIFFERS, detail));
        }
    }

    /** What clears in a locality also clears around it, at no higher a price. */
    private void checkAuction(ObligationArea area) {
        if (area.parent() != null) {
            ObligationArea parent = tree.named("parent", area.parent());
            Quantities.requireBetween(
                    "clearedMw",
                    area.clearedMw(),
                    0,
                    requirement(parent).obligationMw().doubleValue(),
                    "It cannot be above its parent's.");
            Quantities.requireBetween(
                    "price",
                    area.price(),
                    requireNonNullElse(parent.price(), 0.0),
                    1_000,
                    "It cannot be under its parent's.");
        }
    }

    /** Section 5.11.3. */
    private Optional<ShiftPayment> shift(YearMonth month, LoadShift shift, LseLoads book) {
        if (!YearMonth.from(shift.date()).equals(month)) {
            throw new InvalidValueException(
                    "date",
                    "This is not in " + month + ". Give each month's shifts with that month's loads and prices.");
        }
        book.apply(shift);
        if (shift.to() == null) {
            return Optional.empty();
        }
        ObligationArea area = tree.named("area", shift.area());
        double movedMw = shift.peakLoadMw() * requireNonNull(book.scales().get(shift.district()));
        ToDoubleFunction<ObligationArea> obligationMw = wider ->
                requirement(wider).obligationMw().doubleValue() * movedMw / requireNonNull(servedMw.get(wider.name()));
        double monthlyDollars = tree.monthlyDollars(area, obligationMw, wider -> {
            if (wider.price() == null) {
                throw new InvalidValueException(
                        "area", "The payment needs the price of " + wider.name() + ". Add it to that area.");
            }
            return wider.price();
        });
        double dollars = monthlyDollars * shift.monthsPaid();
        Quantities.requireBetween(
                "rebateDollars", shift.rebateDollars(), 0, Math.max(0, dollars), "It cannot be more than the payment.");
        Map<String, Double> byArea = new LinkedHashMap<>();
        tree.outward(area)
                .forEach(wider -> byArea.put(wider.name(), Quantities.round(obligationMw.applyAsDouble(wider))));
        return Optional.of(new ShiftPayment(
                shift.to(),
                shift.from(),
                shift.date(),
                (int) ChronoUnit.DAYS.between(shift.date(), shift.paidUntil()),
                byArea,
                Dollars.of(monthlyDollars),
                Dollars.of(dollars - requireNonNullElse(shift.rebateDollars(), 0.0))));
    }

    private void allocate(ObligationArea area, SortedMap<String, Double> before, SortedMap<String, Double> after) {
        if (LseLoads.total(after) == 0) {
            throw new InvalidValueException(
                    "loadShifts", "They leave no load in " + area.name() + " to bear its requirement. Check them.");
        }
        after.keySet().forEach(entity -> before.putIfAbsent(entity, 0.0));
        AreaRequirement whole = requirement(area);
        Map<String, BigDecimal> shares = Shares.of(whole.unforcedMw(), before);
        Map<String, BigDecimal> obligationsMw = Shares.of(whole.obligationMw(), before);
        Map<String, BigDecimal> sharesAfter = Shares.of(whole.unforcedMw(), after);
        Map<String, BigDecimal> owedAfter = Shares.of(whole.obligationMw(), after);
        before.forEach((entity, mw) -> obligations.add(new Obligation(
                entity,
                area.name(),
                Quantities.round(mw),
                requireNonNull(shares.get(entity)),
                requireNonNull(obligationsMw.get(entity)),
                Quantities.round(requireNonNull(after.get(entity))),
                requireNonNull(sharesAfter.get(entity)),
                requireNonNull(owedAfter.get(entity)))));
    }

    private AreaRequirement requirement(ObligationArea area) {
        return requireNonNull(requirements.get(area.name()));
    }

    public List<AreaRequirement> requirements() {
        return List.copyOf(requirements.values());
    }

    /** By entity, and then by area in the order given. */
    public List<Obligation> obligations() {
        return List.copyOf(obligations);
    }

    /** By date. */
    public List<ShiftPayment> payments() {
        return List.copyOf(payments);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
