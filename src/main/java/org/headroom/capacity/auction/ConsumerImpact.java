package org.headroom.capacity.auction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.capacity.PeakShares;
import org.headroom.capacity.auction.ImpactRow.Span;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Compares two sets of requirements, as if all capacity were bought in the spot auction. */
public final class ConsumerImpact {
    private static final int MONTHS_A_SEASON = 6;

    private record Cost(double price, double capacityMillions, double consumerMillions) {
        Cost plus(Cost other) {
            return new Cost(
                    (price + other.price) / 2,
                    capacityMillions + other.capacityMillions,
                    consumerMillions + other.consumerMillions);
        }
    }

    private final AreaTree<MarketArea> tree;
    private final MarketArea state;
    private final List<SupplyCase> cases = new ArrayList<>();

    public ConsumerImpact(List<MarketArea> areas) {
        tree = new AreaTree<>(areas);
        state = tree.requireOneOutermost();
        tree.requireHoldsChildren("peakLoadMw", MarketArea::peakLoadMw);
        for (SupplyCase supplyCase : SupplyCase.values()) {
            if (areas.stream()
                    .anyMatch(area -> Stream.of(area.summer(), area.winter())
                            .anyMatch(season -> supplyCase.supplyMw(area, season, 0) != null))) {
                Fields.check("areas", areas, area -> {
                    if (Stream.of(area.summer(), area.winter())
                            .anyMatch(season -> supplyCase.supplyMw(area, season, 0) == null)) {
                        throw new InvalidValueException(
                                "",
                                supplyCase + " needs " + supplyCase.needs()
                                        + " of every area. Add it here, or leave it out of all.");
                    }
                });
                cases.add(supplyCase);
            }
        }
        if (cases.isEmpty()) {
            throw new InvalidValueException(
                    "areas",
                    "There is no supply case. Give each area levelOfExcessMw, or its seasons supplyMw or historicExcess.");
        }
    }

    /** Each area's installed requirement, in MW, by its name. */
    public Map<String, Double> requirementsMw(double irm, Map<String, Double> lcrs) {
        PeakShares.requireIrm(irm);
        Set<String> localities = tree.areas().stream()
                .filter(area -> area.parent() != null)
                .map(MarketArea::name)
                .collect(Collectors.toCollection(TreeSet::new));
        if (!lcrs.keySet().equals(localities)) {
            throw new InvalidValueException(
                    "lcrs",
                    "There must be an LCR for exactly the areas that have a parent: " + Names.list(localities)
                            + ". Make the names agree.");
        }
        Map<String, Double> mw = new HashMap<>(Map.of(state.name(), (1 + irm) * state.peakLoadMw()));
        lcrs.forEach((name, lcr) -> {
            Quantities.requireBetween("lcrs", lcr, 0.001, PeakShares.MAX_LCR, "Give each as a fraction: 80% is 0.8.");
            mw.put(name, lcr * tree.named("lcrs", name).peakLoadMw());
        });
        return mw;
    }

    /** By supply case and season, with the parts in the order given and then their total. */
    public List<ImpactRow> between(Map<String, Double> beforeMw, Map<String, Double> afterMw) {
        List<ImpactRow> rows = new ArrayList<>();
        for (SupplyCase supplyCase : cases) {
            for (Span span : Span.values()) {
                List<Cost> before = costs(supplyCase, span, beforeMw);
                List<Cost> after = costs(supplyCase, span, afterMw);
                for (int i = 0; i < before.size(); i++) {
                    rows.add(row(supplyCase, span, tree.areas().get(i), before.get(i), after.get(i)));
                }
                rows.add(row(
                        supplyCase,
                        span,
                        null,
                        before.stream().reduce(Cost::plus).orElseThrow(),
                        after.stream().reduce(Cost::plus).orElseThrow()));
            }
        }
        return rows;
    }

    private List<Cost> costs(SupplyCase supplyCase, Span span, Map<String, Double> requirementsMw) {
        if (span == Span.YEAR) {
            List<Cost> summer = costs(supplyCase, Span.SUMMER, requirementsMw);
            List<Cost> winter = costs(supplyCase, Span.WINTER, requirementsMw);
            return IntStream.range(0, summer.size())
                    .mapToObj(i -> summer.get(i).plus(winter.get(i)))
                    .toList();
        }
        AreaTree<AuctionArea> auction = new AreaTree<>(Fields.map("areas", tree.areas(), area -> {
            MarketArea.Season season = span == Span.SUMMER ? area.summer() : area.winter();
            double installedMw = requireNonNull(requirementsMw.get(area.name()));
            return new AuctionArea(
                    area.name(),
                    area.parent(),
                    installedMw * (1 - season.deratingFactor()),
                    season.referencePrice(),
                    season.maxPrice(),
                    requireNonNullElse(season.zeroCrossing(), area.zeroCrossing()),
                    requireNonNull(supplyCase.supplyMw(area, season, installedMw)),
                    null,
                    null);
        }));
        Fields.check("areas", auction.areas(), area -> {
            if (auction.own(area, AuctionArea::supplyMw) < -1e-6) {
                throw new InvalidValueException(
                        "",
                        "In %s, %s, its supply is less than that of the areas inside it. Its figures must include theirs."
                                .formatted(supplyCase, span));
            }
        });
        return auction.areas().stream().map(area -> cost(auction, area)).toList();
    }

    /** All that clears in an area is an obligation of its load, shared by peak. */
    private Cost cost(AreaTree<AuctionArea> auction, AuctionArea area) {
        double price = SpotAuction.price(auction, area);
        double ownPeakMw = tree.own(tree.named("", area.name()), MarketArea::peakLoadMw);
        double consumerDollars = auction.monthlyDollars(
                area,
                wider -> wider.supplyMw()
                        * ownPeakMw
                        / tree.named("", wider.name()).peakLoadMw(),
                wider -> SpotAuction.price(auction, wider));
        return new Cost(
                price,
                MONTHS_A_SEASON * price * auction.own(area, AuctionArea::supplyMw) / 1_000,
                MONTHS_A_SEASON * consumerDollars / 1e6);
    }

    private ImpactRow row(SupplyCase supplyCase, Span span, @Nullable MarketArea area, Cost before, Cost after) {
        return new ImpactRow(
                supplyCase,
                span,
                area == null ? "Total" : partName(area),
                area == null ? null : round(before.price),
                area == null ? null : round(after.price),
                round(before.capacityMillions),
                round(after.capacityMillions),
                round(after.capacityMillions - before.capacityMillions),
                round(before.consumerMillions),
                round(after.consumerMillions),
                round(after.consumerMillions - before.consumerMillions));
    }

    private String partName(MarketArea area) {
        return requireNonNullElse(
                area.partName(), tree.own(area, any -> 1) < 1 ? "Rest of " + area.name() : area.name());
    }
}
