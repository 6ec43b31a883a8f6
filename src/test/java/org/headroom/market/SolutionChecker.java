package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.market.TariffCurves.Curve;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks one cleared interval from the JSON of its request and answer, sharing no code with the model. Feasible schedules,
 * with every seller, buyer and interface content at the prices, prove that the solution is optimal.
 */
final class SolutionChecker {
    private static final double MW = 1e-4;
    private static final double PRICE = 1e-5;
    private static final double SHED_PRICE = 11_000;

    private final JsonNode request;
    private final JsonNode interval;
    private final JsonNode answer;
    private final TariffCurves curves;
    private final Map<UnitChecker, double[]> schedules = new LinkedHashMap<>();

    SolutionChecker(JsonNode request, int index, JsonNode answer) {
        this.request = request;
        this.interval = request.get("intervals").get(index);
        this.answer = answer;
        this.curves = new TariffCurves(Integer.parseInt(request.get("rules").asString()), interval);
        for (JsonNode usual : request.get("resources")) {
            ObjectNode unit = (ObjectNode) usual.deepCopy();
            interval.path("resourceChanges")
                    .valueStream()
                    .filter(change -> change.get("name").equals(unit.get("name")))
                    .forEach(change -> unit.setAll((ObjectNode) change));
            schedules.put(
                    new UnitChecker(unit, request.get("market").asString().equals("DAY_AHEAD")),
                    answer.at("/schedules/" + unit.get("name").asString())
                            .valueStream()
                            .mapToDouble(JsonNode::doubleValue)
                            .toArray());
        }
    }

    void assertOptimal() {
        schedules.forEach((unit, schedule) -> {
            unit.assertFeasible(schedule);
            double regulation = number("/regulation/capacityPrice") + 8 * number("/regulation/movementPrice");
            // The cap's price is paid to no one, but it is what keeps more reserve from being scheduled.
            IntToDoubleFunction reserve = product -> price(unit.zone(), product) - capPrice();
            unit.assertBestResponse(schedule, new double[] {
                lbmp(unit.zone()),
                regulation,
                reserve.applyAsDouble(0),
                reserve.applyAsDouble(1),
                reserve.applyAsDouble(2)
            });
        });
        assertEnergyBalances();
        assertOnCurve(curves.regulation(), number("/regulation/shadowPrice"), number("/regulation/shortageMw"));
        curves.reserves()
                .forEach(curve -> assertOnCurve(
                        curve,
                        constraint(curve).path("shadowPrice").asDouble(0),
                        constraint(curve).path("shortageMw").asDouble(0)));
        assertPricesCascade();
        assertNoReserveIsIdle();
        assertTheCapIsPricedOnlyWhereItBinds();
    }

    /** Offered cost plus the cost of every shortage, for an hour. */
    double cost() {
        double cost = schedules.entrySet().stream()
                .mapToDouble(entry -> entry.getKey().cost(entry.getValue()))
                .sum();
        cost += Stream.concat(curves.reserves().stream(), Stream.of(curves.regulation()))
                .mapToDouble(curve -> curve.shortageCost(supplyMw(curve)))
                .sum();
        for (JsonNode path : request.path("interfaces")) {
            cost += overloadMw(path) * path.path("overloadPrice").asDouble(0);
        }
        return cost
                + SHED_PRICE
                        * (answer.get("loadShedMw")
                                        .valueStream()
                                        .mapToDouble(JsonNode::doubleValue)
                                        .sum()
                                + number("/surplusMw"));
    }

    private void assertEnergyBalances() {
        Map<String, Double> spareMw = new HashMap<>();
        UnaryOperator<String> bus = zone -> request.path("interfaces").isEmpty() ? "A" : zone;
        schedules.forEach((unit, schedule) -> spareMw.merge(bus.apply(unit.zone()), schedule[0], Double::sum));
        interval.get("loadMw")
                .forEachEntry((zone, mw) -> spareMw.merge(bus.apply(zone), -mw.doubleValue(), Double::sum));
        answer.get("loadShedMw").forEachEntry((zone, mw) -> {
            assertThat(mw.doubleValue())
                    .isLessThanOrEqualTo(interval.at("/loadMw/" + zone).asDouble(0) + MW);
            assertThat(lbmp(zone)).isEqualTo(SHED_PRICE);
            spareMw.merge(bus.apply(zone), mw.doubleValue(), Double::sum);
        });
        for (JsonNode path : request.path("interfaces")) {
            spareMw.merge(path.get("from").asString(), -flowMw(path), Double::sum);
            spareMw.merge(path.get("to").asString(), flowMw(path), Double::sum);
            assertFlowFitsPrices(path);
        }
        spareMw.forEach((zone, mw) -> {
            assertThat(mw).as("balance of " + zone).isGreaterThan(-MW);
            assertThat(lbmp(zone)).isBetween(-SHED_PRICE, mw > MW ? -SHED_PRICE : SHED_PRICE);
        });
        assertThat(spareMw.values().stream().mapToDouble(mw -> mw).sum()).isCloseTo(number("/surplusMw"), within(MW));
    }

    private void assertFlowFitsPrices(JsonNode path) {
        double relaxCaps = path.path("overloadPrice").asDouble(Double.POSITIVE_INFINITY);
        DoubleUnaryOperator marginalCost = mw -> mw > path.get("forwardMw").doubleValue()
                ? relaxCaps
                : -mw > path.get("reverseMw").doubleValue() ? -relaxCaps : 0;
        assertThat(lbmp(path.get("to").asString()) - lbmp(path.get("from").asString()))
                .as("price across %s", path)
                .isBetween(
                        marginalCost.applyAsDouble(flowMw(path) - MW) - PRICE,
                        marginalCost.applyAsDouble(flowMw(path) + MW) + PRICE);
    }

    private void assertOnCurve(Curve curve, double shadowPrice, double shortageMw) {
        double mw = supplyMw(curve);
        assertThat(shortageMw).as("shortage of " + curve).isCloseTo(Math.max(0, curve.endMw() - mw), within(MW));
        assertThat(shadowPrice)
                .as("price of %s at %s MW", curve, mw)
                .isBetween(curve.priceAt(mw + MW) - PRICE, curve.endMw() == 0 ? 0 : curve.priceAt(mw - MW) + PRICE);
    }

    private void assertPricesCascade() {
        for (String zone : "ABCDEFGHIJK".split("", 11)) {
            for (int product = 0; product < 3; product++) {
                double own = 0;
                double paid = 0;
                for (Curve curve : servedBy(zone, product)) {
                    double shadowPrice = constraint(curve).path("shadowPrice").asDouble(0);
                    own += shadowPrice;
                    paid += curve.name().startsWith("LI") ? 0 : shadowPrice;
                }
                assertThat(price(zone, product))
                        .isCloseTo(own, within(PRICE))
                        .isGreaterThanOrEqualTo(price(zone, Math.min(2, product + 1)));
                assertThat(number("/settlementPrices/" + zone + "/" + TariffCurves.PRODUCTS.get(product)))
                        .isCloseTo(paid, within(PRICE));
            }
        }
    }

    private void assertNoReserveIsIdle() {
        schedules.forEach((unit, schedule) -> IntStream.range(0, 3)
                .filter(product -> schedule[2 + product] > MW)
                .forEach(product -> assertThat(servedBy(unit.zone(), product))
                        .anyMatch(curve -> supplyMw(curve) < curve.endMw() + MW)));
        assertThat(supplyMw(curves.regulation())).isLessThan(curves.regulation().endMw() + MW);
    }

    private void assertTheCapIsPricedOnlyWhereItBinds() {
        Curve statewide = servedBy("A", 2).get(0);
        assertThat(capPrice() == 0 || supplyMw(statewide) > statewide.endMw() - MW)
                .isTrue();
    }

    double capPrice() {
        return answer.at("/reserveCapPrices/NYCA").asDouble(0);
    }

    /** The MW short of each requirement and the MW shed or overloaded, by name. */
    Map<String, Double> penalisedMw() {
        Map<String, Double> mw = new HashMap<>();
        Stream.concat(curves.reserves().stream(), Stream.of(curves.regulation()))
                .forEach(curve -> mw.put(curve.name(), Math.max(0, curve.endMw() - supplyMw(curve))));
        answer.get("loadShedMw")
                .forEachEntry((zone, shed) ->
                        mw.merge(request.path("interfaces").isEmpty() ? "A" : zone, shed.doubleValue(), Double::sum));
        request.path("interfaces").forEach(path -> mw.put(path.get("name").asString(), overloadMw(path)));
        return mw;
    }

    private List<Curve> servedBy(String zone, int product) {
        return curves.reserves().stream()
                .filter(curve -> curve.zones().contains(zone) && product <= curve.product())
                .toList();
    }

    private double supplyMw(Curve curve) {
        return schedules.entrySet().stream()
                .mapToDouble(unit -> curve.product() < 0
                        ? unit.getValue()[1]
                        : curve.zones().contains(unit.getKey().zone())
                                ? Arrays.stream(unit.getValue(), 2, 3 + curve.product())
                                        .sum()
                                : 0)
                .sum();
    }

    private double overloadMw(JsonNode path) {
        return Math.max(
                0,
                Math.max(
                        flowMw(path) - path.get("forwardMw").doubleValue(),
                        -flowMw(path) - path.get("reverseMw").doubleValue()));
    }

    private double flowMw(JsonNode path) {
        return named("interfaces", path.get("name").asString())
                .required("flowMw")
                .doubleValue();
    }

    private JsonNode constraint(Curve curve) {
        return named("constraints", curve.name());
    }

    private JsonNode named(String list, String name) {
        return answer.get(list)
                .valueStream()
                .filter(item -> item.get("name").asString().equals(name))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private double lbmp(String zone) {
        return number("/lbmp/" + zone);
    }

    private double price(String zone, int product) {
        return number("/prices/" + zone + "/" + TariffCurves.PRODUCTS.get(product));
    }

    private double number(String pointer) {
        return answer.requiredAt(pointer).doubleValue();
    }
}
