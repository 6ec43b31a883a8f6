package org.headroom.market;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Tests that clear a {@link Desk} over HTTP. */
abstract class ClearingTest extends ServiceTest {
    /** One interval of an answer. */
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
    }

    Cleared dayAhead(String sheet) {
        return intervals(Desk.dayAhead(sheet)).get(0);
    }

    Cleared realTime(String sheet) {
        return intervals(Desk.realTime(sheet)).get(0);
    }

    List<Cleared> intervals(String request) {
        return api.post("/clearings", request)
                .json()
                .required("intervals")
                .valueStream()
                .map(Cleared::new)
                .toList();
    }

    static List<Double> mw(double... values) {
        return DoubleStream.of(values).boxed().toList();
    }
}
