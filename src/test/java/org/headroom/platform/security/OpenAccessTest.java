package org.headroom.platform.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.headroom.testing.Browser;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Wire;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With nothing configured, programs on this machine may call, and other sites' pages may not. */
class OpenAccessTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:8080, 200",
        "rebound.example.org:8080, 403",
        "127.0.0.1.example.org, 403",
        "localhost.example.org, 403"
    })
    void itAnswersOnlyToLoopbacksNames(String host, int status) throws IOException {
        assertThat(Wire.statusOf(api, "GET /api/v1/studies", "Host: " + host, "X-Forwarded-Host: localhost"))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org", "null", "http://127.0.0.1:1"})
    void anotherOriginsFormStoresNothing(String origin) {
        assertThat(api.with("Origin", origin)
                        .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1))
                        .refusal(403))
                .contains("allowed-origins");
        assertThat(rowsIn("forecast")).isZero();
    }

    @Test
    void itsOwnPagesAndLinksWorkButNotAnotherPagesFrame() {
        assertThat(api.with("Origin", api.url())
                        .put("/rule-sets/ours", "{}")
                        .json()
                        .get("recordedBy")
                        .asString())
                .isEqualTo("anonymous");
        api.with("Sec-Fetch-Site", "cross-site")
                .with("Sec-Fetch-Dest", "document")
                .with("Sec-Fetch-User", "?1")
                .get("/studies")
                .succeeded();
        api.with("Sec-Fetch-Site", "cross-site")
                .with("Sec-Fetch-Dest", "iframe")
                .get("/studies")
                .problem(403);
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, 1", "localhost, 0"})
    void inARealBrowserOnlyItsOwnOriginCanPost(String pageHost, long rowsStored) {
        try (Browser browser = new Browser(api)) {
            browser.visit("http://" + pageHost + ":" + api.port() + "/actuator/health")
                    .script(
                            "return fetch(arguments[0], {method: 'POST', mode: 'no-cors', body: arguments[1]}).then(() => null)",
                            api.url() + "/api/v1/forecasts",
                            Given.FORECASTS + Given.load(Given.HOUR, 1));
        }

        assertThat(rowsIn("forecast")).isEqualTo(rowsStored);
    }

    @Test
    void anOddPathIsAProblemLikeAnyOther() {
        assertThat(api.get("/studies;all").refusal(400)).contains("semicolon");
    }
}
