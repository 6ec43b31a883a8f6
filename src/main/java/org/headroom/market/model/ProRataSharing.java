package org.headroom.market.model;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.offer.Supply;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Shares a schedule among equal offers in proportion to their size, as far as their other limits allow. A tie-breaking cost narrows the
 * gap between the largest and the smallest share that is taken of any of them.
 *
 * <pre>
 * smallest share × offer ≤ MW taken ≤ largest share × offer
 * </pre>
 */
final class ProRataSharing implements IntervalConstraints {

    /** For each MW, and well under the step between tie-break ranks. */
    private static final double TIE_BREAKING_COST = 4e-6;

    /** Offers are equal if they have one product and price, and would serve the same constraints. */
    private record Tie(MarketProduct product, double price, Object place) {}

    private record Offered(Variable variable, double mw) {}

    private record Shares(Variable smallest, Variable largest, double cost) {}

    private final List<Shares> shares = new ArrayList<>();

    /** Groups depend on the offers, so it serves one interval only. */
    ProRataSharing(LinearProgram program, List<ResourceLimits> resources, boolean oneBus) {
        Map<Tie, List<Offered>> ties = new LinkedHashMap<>();
        for (ResourceLimits resource : resources) {
            Zone zone = resource.supply().zone();
            for (int i = 0; i < resource.energy().size(); i++) {
                add(ties, resource.energy().get(i), resource.supply().energy().get(i), oneBus ? Region.NYCA : zone);
            }
            // Reserve is shared within each region, and as evenly across them as their requirements allow.
            for (ResourceLimits.Sale sale : resource.services()) {
                add(ties, sale, resource.offerOf(sale), Region.NYCA);
                if (sale.product() != MarketProduct.REGULATION) {
                    add(
                            ties,
                            sale,
                            resource.offerOf(sale),
                            Region.ALL.stream()
                                    .filter(region -> region.zones().contains(zone))
                                    .toList());
                }
            }
        }
        ties.values().stream().filter(equal -> equal.size() > 1).forEach(equal -> share(program, equal));
    }

    private static void add(Map<Tie, List<Offered>> ties, ResourceLimits.Sale sale, Supply.Block offer, Object place) {
        ties.computeIfAbsent(new Tie(sale.product(), offer.price(), place), first -> new ArrayList<>())
                .add(new Offered(sale.variable(), offer.mw()));
    }

    private void share(LinearProgram program, List<Offered> equal) {
        DoubleSummaryStatistics mw = equal.stream().mapToDouble(Offered::mw).summaryStatistics();
        Shares added = new Shares(
                program.variable(),
                program.variable(),
                TIE_BREAKING_COST * Math.max(mw.getMin(), mw.getAverage() / 10));
        for (Offered offer : equal) {
            program.row().plus(offer.variable).plus(-offer.mw, added.smallest).atLeast(0);
            program.row().plus(offer.variable).plus(-offer.mw, added.largest).atMost(0);
        }
        shares.add(added);
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        for (Shares each : shares) {
            each.smallest.set(1, pass.cost(0, -each.cost));
            each.largest.set(Double.POSITIVE_INFINITY, pass.cost(0, each.cost));
        }
    }
}
