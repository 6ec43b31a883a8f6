package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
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
        return intervalsOf(api.post("/clearings", request));
    }

    /** A commitment study that has succeeded. */
    JsonNode committed(String sheet) {
        JsonNode study = api.with("Prefer", "wait=120")
                .post("/commitment-studies", Desk.commitment(sheet))
                .json();
        assertThat(study.get("status").asString())
                .as(study.path("error").toString())
                .isEqualTo("SUCCEEDED");
        return study.get("result");
    }

    List<Cleared> intervalsOf(JsonNode commitment) {
        return intervalsOf(api.get("/clearings/" + commitment.get("clearing").asString()));
    }

    static List<Cleared> intervalsOf(Answer clearing) {
        return clearing.json()
                .required("intervals")
                .valueStream()
                .map(Cleared::new)
                .toList();
    }

    static List<Double> lbmps(List<Cleared> intervals) {
        return intervals.stream().map(interval -> interval.at("/lbmp/A")).toList();
    }

    static List<Double> energy(List<Cleared> intervals, String resource) {
        return intervals.stream()
                .map(interval -> interval.schedule(resource).get(0))
                .toList();
    }

    /** Stores the rules 2025 with these options, and gives the line of a {@link Desk} that uses them. */
    String rulesWith(String options) {
        api.put("/rule-sets/optional", "{\"options\": {" + options + "}}").succeeded();
        return "rules optional\n";
    }

    static List<Double> mw(double... values) {
        return DoubleStream.of(values).boxed().toList();
    }
}
