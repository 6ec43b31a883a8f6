package org.headroom.market;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Answer;
import org.headroom.testing.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** One cleared interval, as the JSON that the service gives for it. */
record Cleared(JsonNode json) {

    double at(String pointer) {
        return json.requiredAt(pointer).doubleValue();
    }

    /** The prices of one product in zones A, F, G, J and K, which stand for the five locations. */
    List<Double> prices(String product) {
        return Stream.of("A", "F", "G", "J", "K")
                .map(zone -> at("/prices/" + zone + "/" + product))
                .toList();
    }

    /** Energy, regulation, spin, ten-minute and thirty-minute MW. */
    List<Double> schedule(String resource) {
        JsonNode schedule = named(json.required("schedules"), "resource", resource);
        return Stream.of("/energyMw", "/regulationMw", "/reserveMw/SPIN", "/reserveMw/TEN", "/reserveMw/THIRTY")
                .map(pointer -> schedule.requiredAt(pointer).doubleValue())
                .toList();
    }

    JsonNode constraint(String name) {
        return named(json.required("constraints"), "name", name);
    }

    private static JsonNode named(JsonNode list, String field, String name) {
        return list.valueStream()
                .filter(item -> item.get(field).asString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<Cleared> intervalsOf(Answer clearing) {
        return clearing.json()
                .required("intervals")
                .valueStream()
                .map(Cleared::new)
                .toList();
    }

    static List<Cleared> intervalsOf(ClearedMarket market) {
        return market.intervals().stream()
                .map(interval -> of(market.resources(), interval))
                .toList();
    }

    private static Cleared of(List<ClearedMarket.Seller> resources, ClearedInterval interval) {
        ObjectNode json = Json.MAPPER.valueToTree(interval.outcome());
        ArrayNode schedules = json.putArray("schedules");
        for (int i = 0; i < resources.size(); i++) {
            ObjectNode reserves = schedules
                    .addObject()
                    .put("resource", resources.get(i).name())
                    .put("energyMw", interval.schedules().mw(i, MarketProduct.ENERGY))
                    .put("regulationMw", interval.schedules().mw(i, MarketProduct.REGULATION))
                    .putObject("reserveMw");
            for (ReserveProduct product : ReserveProduct.ALL) {
                reserves.put(product.name(), interval.schedules().mw(i, product));
            }
        }
        return new Cleared(json);
    }

    static List<Double> lbmps(List<Cleared> intervals) {
        return intervals.stream().map(interval -> interval.at("/lbmp/A")).toList();
    }

    static List<Double> energy(List<Cleared> intervals, String resource) {
        return intervals.stream()
                .map(interval -> interval.schedule(resource).get(0))
                .toList();
    }

    static List<Double> mw(double... values) {
        return DoubleStream.of(values).boxed().toList();
    }
}
