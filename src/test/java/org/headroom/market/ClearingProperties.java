package org.headroom.market;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.service.ClearingRequest;
import org.headroom.testing.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Random markets, coarse and fine, against a checker that shares no code with the model. */
class ClearingProperties {
    private static final double INCREMENT_MW = 0.01;
    private static final JsonMapper LENIENT = Json.MAPPER
            .rebuild()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    @Property(seed = "5", tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void schedulesAreFeasibleAndNobodyWouldDoBetterAtThePrices(@ForAll long seed, @ForAll boolean coarse) {
        ObjectNode request = RandomMarket.of(seed, coarse, 4, true);

        List<JsonNode> answers = clear(request);

        IntStream.range(0, 4).forEach(i -> new SolutionChecker(request, i, answers.get(i)).assertOptimal());
    }

    @Property(seed = "6", tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void eachPriceIsTheCostOfOneMoreSmallIncrement(@ForAll long seed, @ForAll boolean coarse) {
        ObjectNode request = RandomMarket.of(seed, coarse, 1, false);
        JsonNode answer = clear(request).get(0);
        Map<String, Consumer<ObjectNode>> increments = new LinkedHashMap<>();
        for (String zone : List.of("A", "G", "K")) {
            increments.put("/lbmp/" + zone, interval -> raise(interval.withObjectProperty("loadMw"), zone));
            IntStream.range(0, 3)
                    .forEach(product -> increments.put(
                            "/prices/" + zone + "/" + TariffCurves.PRODUCTS.get(product),
                            interval -> withdraw(interval, zone, product)));
        }
        increments.put("/regulation/shadowPrice", interval -> {
            if (interval.get("regulationMw").doubleValue() > 0) {
                raise(interval, "regulationMw");
            }
        });

        SolutionChecker before = new SolutionChecker(request, 0, answer);
        Map<String, SolutionChecker> raised = new LinkedHashMap<>();
        increments.forEach((pointer, increment) -> {
            ObjectNode changed = request.deepCopy();
            increment.accept((ObjectNode) changed.at("/intervals/0"));
            raised.put(pointer, new SolutionChecker(changed, 0, clear(changed).get(0)));
        });
        // An increment of a statewide target moves the cap too, which no price counts.
        Assume.that(before.capPrice() == 0 && raised.values().stream().allMatch(after -> after.capPrice() == 0));
        boolean onAPenaltysEdge = raised.values().stream()
                .flatMap(after -> after.penalisedMw().entrySet().stream())
                .anyMatch(entry ->
                        entry.getValue() > 1e-4 && before.penalisedMw().getOrDefault(entry.getKey(), 0.0) < 1e-4);
        raised.forEach((pointer, after) -> {
            double cost = (after.cost() - before.cost()) / INCREMENT_MW;
            double price = answer.requiredAt(pointer).doubleValue();
            // Schedules are rounded to a millionth of a MW, which shows at $11,000.
            boolean equal = Math.abs(cost - price) < 0.01 + Math.abs(price) * 5e-4;
            // On an edge, two products' next MW can need prices that cannot both hold. Energy's then wins.
            assertThat(equal || ((onAPenaltysEdge || !pointer.startsWith("/lbmp")) && price < cost))
                    .as("%s is %s but costs %s", pointer, price, cost)
                    .isTrue();
            Statistics.collect(equal || onAPenaltysEdge);
        });
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 99));
    }

    /** If a little less load would save less than the shed price, a lower price supports the schedule. */
    @Property(seed = "9", tries = 400, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aBalanceThatIsMetHasTheShedPriceOnlyIfItsLastMwCostThat(@ForAll long seed) {
        ObjectNode request = RandomMarket.of(seed, true, 1, false);
        JsonNode answer = clear(request).get(0);

        request.at("/intervals/0/loadMw").forEachEntry((zone, mw) -> {
            if (answer.at("/lbmp/" + zone).doubleValue() == 11_000) {
                ObjectNode lowered = request.deepCopy();
                ((ObjectNode) lowered.at("/intervals/0/loadMw")).put(zone, mw.doubleValue() - INCREMENT_MW);
                double saved = new SolutionChecker(request, 0, answer).cost()
                        - new SolutionChecker(lowered, 0, clear(lowered).get(0)).cost();
                assertThat(saved / INCREMENT_MW).isCloseTo(11_000, within(6.0));
            }
        });
    }

    @Property(seed = "7", tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theOrderOfResourcesInterfacesAndIntervalsChangesNothing(@ForAll long seed, @ForAll boolean coarse) {
        ObjectNode request = RandomMarket.of(seed, coarse, 4, true);
        ObjectNode shuffled = request.deepCopy();
        for (String list : List.of("resources", "interfaces", "intervals")) {
            List<JsonNode> entries = new ArrayList<>(shuffled.path(list).values());
            Collections.shuffle(entries, new Random(seed));
            shuffled.putArray(list).addAll(entries);
        }

        assertThat(clear(shuffled)).containsExactlyInAnyOrderElementsOf(clear(request));
    }

    @Property(seed = "8", tries = 300, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyCauseAddsUpToItsPrice(@ForAll long seed, @ForAll boolean coarse) {
        for (JsonNode answer : clear(RandomMarket.of(seed, coarse, 4, true))) {
            answer.get("lbmpCauses")
                    .forEachEntry((zone, cause) ->
                            assertExplains(cause, answer.get("lbmp").get(zone).doubleValue(), answer));
            Stream.concat(answer.get("constraints").valueStream(), Stream.of(answer.get("regulation")))
                    .filter(constraint -> constraint.get("shadowPrice").doubleValue() > 0)
                    .forEach(constraint -> assertExplains(
                            constraint.required("cause"),
                            constraint.get("shadowPrice").doubleValue(),
                            answer));
        }
    }

    private static void assertExplains(JsonNode cause, double price, JsonNode answer) {
        switch (cause.get("setBy").asString()) {
            case "OFFER" ->
                assertThat(cause.get("offerPrice").doubleValue()
                                + cause.get("lostOpportunityCost").doubleValue()
                                - cause.get("otherShadowPrices").doubleValue())
                        .as("%s in %s", cause, answer)
                        .isCloseTo(price, within(1e-4));
            case "DEMAND_CURVE" ->
                assertThat((int) price).isIn(20, 25, 40, 100, 175, 200, 225, 300, 375, 500, 525, 625, 750, 775);
            case "NO_MARGINAL_OFFER" ->
                assertThat(price).isEqualTo(-cause.get("otherShadowPrices").doubleValue() + 0.0);
            // Shedding or a surplus, which may be some overloads of $300 away.
            default ->
                assertThat(tuple(
                                Math.abs(price + cause.get("otherShadowPrices").doubleValue()),
                                Math.abs(cause.get("otherShadowPrices").doubleValue() % 300)))
                        .isEqualTo(tuple(11_000.0, 0.0));
        }
    }

    /** Raises every requirement that a MW of the product in the zone would serve. */
    private static void withdraw(ObjectNode interval, String zone, int product) {
        for (int region = 0; region < 5; region++) {
            for (String lower : TariffCurves.PRODUCTS.subList(product, 3)) {
                String entry = "/" + TariffCurves.REGIONS.get(region) + "/" + lower;
                if (TariffCurves.ZONES.get(region).contains(zone)) {
                    Stream.of("/targetsMw", "/uncertaintyMw")
                            .filter(grid -> interval.at(grid + entry).asDouble(0) > 0)
                            .findFirst()
                            .ifPresent(grid -> raise(
                                    (ObjectNode) interval.at(grid + entry.substring(0, entry.lastIndexOf('/'))),
                                    lower));
                }
            }
        }
    }

    private static void raise(ObjectNode owner, String field) {
        owner.put(field, owner.get(field).doubleValue() + INCREMENT_MW);
    }

    /** Each interval's outcome as JSON, with its schedules as arrays by resource. */
    private static List<JsonNode> clear(ObjectNode json) {
        ClearingRequest request = LENIENT.treeToValue(json, ClearingRequest.class);
        MarketCase market = new MarketCase(
                request.market(),
                request.resources(),
                requireNonNullElse(request.interfaces(), List.of()),
                request.intervals());
        ClearedMarket cleared = ClearingEngine.clear(market, Json.shippedRules(request.rules()), Runnable::run);
        return cleared.intervals().stream()
                .<JsonNode>map(interval -> {
                    ObjectNode answer = Json.MAPPER.valueToTree(interval.outcome());
                    for (int i = 0; i < cleared.resources().size(); i++) {
                        ArrayNode schedule = answer.withObjectProperty("schedules")
                                .putArray(cleared.resources().get(i).name());
                        for (MarketProduct product : MarketProduct.ALL) {
                            schedule.add(interval.schedules().mw(i, product));
                        }
                    }
                    return answer;
                })
                .toList();
    }
}
