package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.headroom.testing.ServiceTest;
import tools.jackson.databind.JsonNode;

/** Tests that clear or commit a {@link MarketSheet} over HTTP. */
abstract class ClearingServiceTest extends ServiceTest {

    Cleared realTime(String sheet) {
        return intervals(MarketSheet.realTime(sheet)).get(0);
    }

    List<Cleared> intervals(String request) {
        return Cleared.intervalsOf(api.post("/clearings", request));
    }

    /** The result of a commitment study that has succeeded. */
    JsonNode committed(String sheet) {
        JsonNode study = api.with("Prefer", "wait=120")
                .post("/commitment-studies", MarketSheet.commitment(sheet))
                .json();
        assertThat(study.get("status").asString())
                .as(study.path("error").toString())
                .isEqualTo("SUCCEEDED");
        return study.get("result");
    }

    List<Cleared> intervalsOfStudy(JsonNode commitment) {
        return Cleared.intervalsOf(
                api.get("/clearings/" + commitment.get("clearing").asString()));
    }
}
