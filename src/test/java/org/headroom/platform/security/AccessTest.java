package org.headroom.platform.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Browser;
import org.headroom.testing.Contract;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Wire;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** A service with API keys and an OAuth2 issuer. It is closed afterwards, or it would run other tests' studies. */
@DirtiesContext
@ExtendWith(OutputCaptureExtension.class)
class AccessTest extends ServiceTest {
    private static final String SECRET = "-0123456789abcdefghij";
    private static final String DASHBOARDS = "https://dashboards.example.org";

    private static MockIssuer issuer;

    @DynamicPropertySource
    static void guard(DynamicPropertyRegistry properties) throws IOException, JOSEException {
        issuer = MockIssuer.start();
        Map.of("read", "dashboard", "write", "job", "administer", "ops")
                .forEach((role, name) ->
                        properties.add("headroom.access.keys." + role + "." + name, () -> name + SECRET));
        properties.add("headroom.access.allowed-origins", () -> DASHBOARDS);
        properties.add("spring.security.oauth2.resourceserver.jwt.issuer-uri", issuer::url);
        properties.add("spring.security.oauth2.resourceserver.jwt.audiences", () -> "headroom");
    }

    @AfterAll
    static void stopIssuer() {
        issuer.server().stop(0);
    }

    private Api as(String name) {
        return api.with("X-API-Key", name + SECRET);
    }

    private Api bearing(String token) {
        return api.with("Authorization", "Bearer " + token);
    }

    @Test
    void eachRouteNeedsItsRoleAndNoMore() {
        Set<String> administer =
                Set.of("computeStatistics", "enterStatistics", "putRuleSet", "getBackup", "removeExamples");
        for (Contract.Route route : Contract.of(api).routes()) {
            boolean stores = !route.method().equals("GET") && !route.name().matches("show.*|tryForecast|priceReserves");
            String path = route.path().replaceAll("\\{.*}", "1");
            Function<Api, Integer> status =
                    caller -> caller.send(route.method(), path, new byte[0]).status();

            assertThat(status.apply(api)).as(path).isEqualTo(401);
            assertThat(status.apply(as("dashboard")) == 403)
                    .as(path)
                    .isEqualTo(stores || administer.contains(route.name()));
            assertThat(status.apply(as("job")) == 403).as(path).isEqualTo(administer.contains(route.name()));
            assertThat(status.apply(as("ops"))).as(path).isNotIn(401, 403);
        }
        assertThat(as("job").send("HEAD", "/api/v1/backup", new byte[0]).status())
                .isEqualTo(403);
        assertThat(as("job").put("/rule-set%73/ours", "{}").refusal(403)).contains("the role administer");
    }

    @Test
    void aCallerCanLearnItsNameAndRole() {
        assertThat(as("job").get("/caller").text()).isEqualTo("{\"name\":\"job\",\"role\":\"WRITE\"}");
    }

    @Test
    void theConsoleOpensWithoutAKeyAndTakesOne() {
        try (Browser browser = new Browser(api)) {
            browser.open("what-if")
                    .press("Enter a key")
                    .fill("Key or token", "nobody" + SECRET)
                    .press("Use this key");
            assertThat(browser.text()).contains("The key is not known");

            browser.fill("Key or token", "dashboard" + SECRET).press("Use this key");

            assertThat(browser.open(browser.view())
                            .await("API key: dashboard (read)")
                            .text())
                    .contains("Prices by zone");
            assertThat(browser.view()).doesNotContain(SECRET);
            assertThat(browser.press("Load the examples").text()).contains("need the role administer");
        }
    }

    @Test
    void probesNeedNoKeyButMetricsAndKeptAnswersDo() {
        as("ops")
                .put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS)
                .succeeded();
        as("job")
                .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1_000))
                .succeeded();
        bearing("dashboard" + SECRET).get("/requirements?" + Given.THE_HOUR).succeeded();

        assertThat(api.get("/requirements?" + Given.THE_HOUR).headers("WWW-Authenticate"))
                .containsExactly("Bearer");
        assertThat(as("nobody").get("/requirements?" + Given.THE_HOUR).refusal(401))
                .contains("not known");
        api.send("GET", "/actuator/health/readiness", new byte[0]).succeeded();
        api.send("GET", "/actuator/prometheus", new byte[0]).problem(401);
        as("dashboard").send("GET", "/actuator/prometheus", new byte[0]).succeeded();
    }

    @Test
    void aTokenNeedsItsIssuersSignatureItsAudienceAndAScope() throws JOSEException {
        bearing(issuer.token(it -> it.claim("scope", "openid headroom.read")))
                .get("/studies")
                .succeeded();
        bearing(issuer.token(it -> it.claim("scope", "headroom.read")))
                .post("/history", "")
                .problem(403);
        bearing(issuer.token(it -> it.claim("scope", "read administer")))
                .get("/studies")
                .problem(403);
        assertThat(bearing(issuer.token(it -> it.claim("roles", List.of("headroom.administer"))))
                        .put("/rule-sets/ours", "{}")
                        .json()
                        .get("recordedBy")
                        .asString())
                .isEqualTo("service-7");

        for (String token : List.of(
                issuer.token(it -> it.claim("scope", "headroom.read")
                        .expiresAt(Instant.now().minusSeconds(600))),
                issuer.token(it -> it.claim("scope", "headroom.read").audience(List.of("another"))),
                issuer.token(it -> it.claim("scope", "headroom.read").issuer(issuer.url() + "/another")),
                new MockIssuer(issuer.server(), MockIssuer.newKey()).token(it -> it.claim("scope", "headroom.read")))) {
            bearing(token).get("/studies").problem(401);
        }
    }

    @Test
    void aStandardAccessTokenPassesAndOneThatNeverExpiresPassesOnlyByASetting() {
        for (String type : List.of("at+jwt", "application/at+jwt", "at+JWT")) {
            bearing(issuer.token(type, it -> it.claim("scope", "headroom.read")))
                    .get("/studies")
                    .succeeded();
        }
        bearing(issuer.token("logout+jwt", it -> it.claim("scope", "headroom.read")))
                .get("/studies")
                .problem(401);

        String endless = issuer.token(it -> it.claim("scope", "headroom.read").claims(all -> all.remove("exp")));
        assertThat(bearing(endless).get("/studies").refusal(401)).contains("has no expiry");
        MockEnvironment allowing = new MockEnvironment()
                .withProperty("server.address", "127.0.0.1")
                .withProperty("headroom.access.allow-tokens-without-expiry", "true");
        assertThat(new SecurityConfiguration()
                        .tokenTimes(allowing)
                        .validate(Jwt.withTokenValue(endless)
                                .header("alg", "RS256")
                                .subject("service-7")
                                .build())
                        .hasErrors())
                .isFalse();
    }

    @Test
    void storedResultsSayWhoMadeThem() {
        Contract.of(as("ops")).runExamples();

        for (String list : List.of("/clearings", "/statistics", "/systems", "/network-cases")) {
            assertThat(as("dashboard").get(list).texts("recordedBy")).as(list).containsOnly("ops");
        }
        assertThat(as("dashboard").get("/studies").texts("createdBy")).containsOnly("ops");
        assertThat(jdbc.sql("select recorded_by from revision")
                        .query(String.class)
                        .list())
                .containsOnly("ops");
        jdbc.sql("update study set status = 'CANCELLED'").update();
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
    }

    @Test
    void callersDoNotShareIdempotencyKeys() {
        for (String caller : List.of("job", "ops")) {
            assertThat(as(caller)
                            .with("Idempotency-Key", "1")
                            .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1))
                            .succeeded()
                            .headers("Idempotency-Replayed"))
                    .isEmpty();
        }
    }

    @Test
    void onlyListedOriginsMayCall() {
        Answer preflight = api.with("Origin", DASHBOARDS)
                .with("Access-Control-Request-Method", "POST")
                .with("Access-Control-Request-Headers", "authorization")
                .send("OPTIONS", "/api/v1/clearings", new byte[0]);

        assertThat(preflight.succeeded().headers("Access-Control-Allow-Origin")).containsExactly(DASHBOARDS);
        assertThat(api.with("Origin", DASHBOARDS).get("/studies").headers("Access-Control-Allow-Origin"))
                .as("so that the page can read a 401")
                .containsExactly(DASHBOARDS);
        as("ops").with("Origin", DASHBOARDS + ".example.net").get("/studies").problem(403);
    }

    @Test
    void keysNeverReachTheLog(CapturedOutput log, @Autowired LoggingSystem logging) throws IOException {
        logging.setLogLevel(null, LogLevel.INFO);
        try {
            as("job")
                    .with("X-Request-Id", "nightly-7")
                    .post("/history?key=job" + SECRET, "")
                    .problem(422);
            as("nobody").get("/studies").problem(401);
            assertThat(Wire.statusOf(api, "GET /api/v1/studies", "Host: localhost", "X API Key: job" + SECRET))
                    .isEqualTo(400);

            Awaitility.await()
                    .untilAsserted(() -> assertThat(log.getAll())
                            .containsPattern("\\[nightly-7].*POST /api/v1/history by job: 422"));
        } finally {
            logging.setLogLevel(null, LogLevel.WARN);
        }
        assertThat(log.getAll()).doesNotContain(SECRET);
    }
}
