package org.headroom.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.HeadroomApplication;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Contract;
import org.headroom.testing.Json;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** What each release promised and stored still holds. {@link ReleaseRecorder} wrote each folder of releases. */
class ReleasesTest extends ServiceTest {
    /** A release may add versions of the rule sets that it ships. */
    private static final Set<String> GROWING_LISTS = Set.of("/rule-sets");

    /** Their warnings are not stored, so they keep their codes and may be reworded. */
    private static final Pattern WORKED_OUT_ON_REQUEST = Pattern.compile("/(requirements|backtests|shortages)");

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theContractKeepsEveryRouteParameterFieldAndValue(Path release) throws IOException {
        Set<String> lost = new TreeSet<>(Files.readAllLines(release.resolve("contract.txt")));
        assertThat(lost).contains("postHistory is POST /api/v1/history");

        lost.removeAll(ContractPromises.of(Contract.of(api).json()));

        assertThat(lost).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aBackupIsRestoredAndMigratedAndGivesEveryAnswerAgain(Path release) throws IOException {
        List<Exchange> exchanges = Files.readAllLines(release.resolve("answers.jsonl")).stream()
                .map(line -> Json.MAPPER.readValue(line, Exchange.class))
                .toList();
        assertThat(exchanges).hasSizeGreaterThan(50);

        try (ConfigurableApplicationContext service = restore(release.resolve("backup.zip"))) {
            // Idempotency keys last for a week, and the backup is older.
            service.getBean(JdbcClient.class)
                    .sql("update keyed_answer set stored_at = now()")
                    .update();
            Api restored = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
            List<String> differences = new ArrayList<>();
            for (Exchange exchange : exchanges) {
                Answer answer = exchange.sendTo(restored);
                assertThat(answer.headers("Idempotency-Replayed"))
                        .as(exchange.path())
                        .hasSize(exchange.key() == null ? 0 : 1);
                compare(exchange.path(), exchange.answer(), withoutLaterRows(exchange, answer.json()), differences);
            }
            assertThat(differences).isEmpty();
        }
    }

    @Test
    void theFirstReleasesDataHasNoPastStatesOfHistoryButItsCommitmentsCanBeMadeWhole() {
        try (ConfigurableApplicationContext service =
                restore(Path.of("src/test/resources/releases/f4ed051/backup.zip"))) {
            Api restored = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));

            assertThat(restored.get("/backtests?year=2025&asOf=2026-01-01").refusal(422))
                    .contains("asOf", "kept only since the upgrade");
            JsonNode commitment = restored.get("/studies/"
                            + restored.get("/studies?kind=COMMITMENT&status=SUCCEEDED")
                                    .texts("id")
                                    .get(0))
                    .json()
                    .get("result");
            String totals = "/clearings/" + commitment.get("clearing").asString()
                    + "/settlement/totals?balancing=false&makeWhole=";
            assertThat(restored.get(totals + true).number("netDollars")
                            - restored.get(totals + false).number("netDollars"))
                    .isPositive()
                    .isCloseTo(commitment.get("unrecoveredDollars").doubleValue(), within(0.001));
        }
    }

    private ConfigurableApplicationContext restore(Path backup) {
        TestDatabase database = TestDatabase.instance().another();
        return SpringApplication.run(
                HeadroomApplication.class,
                "--server.port=0",
                "--logging.level.root=WARN",
                "--spring.datasource.url=" + database.url(),
                "--spring.datasource.username=" + database.username(),
                "--spring.datasource.password=" + database.password(),
                "--headroom.restore=" + backup);
    }

    private static JsonNode withoutLaterRows(Exchange exchange, JsonNode answer) {
        if (GROWING_LISTS.contains(exchange.path())) {
            ArrayNode items = (ArrayNode) answer.get("items");
            while (items.size() > exchange.answer().get("items").size()) {
                items.remove(items.size() - 1);
            }
        }
        return answer;
    }

    /** An answer may gain fields, and nothing else. */
    private static void compare(String place, JsonNode then, JsonNode now, List<String> differences) {
        if (then.isObject() && now.isObject()) {
            then.forEachEntry((field, value) -> {
                if (!field.equals("detail")
                        || !WORKED_OUT_ON_REQUEST.matcher(place).lookingAt()) {
                    compare(place + " " + field, value, now.path(field), differences);
                }
            });
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                compare(place + " " + i, then.get(i), now.get(i), differences);
            }
        } else if (!then.equals(now)) {
            differences.add(place + " was " + then + " and is " + now);
        }
    }
}
