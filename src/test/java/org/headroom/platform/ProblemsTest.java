package org.headroom.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Wire;
import org.headroom.testing.Zips;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /requirements?to=2026-07-15                                   | 400 | /from       | required
            /requirements?from=yesterday&to=2026-07-15                    | 400 | /from       | not a time
            /requirements?from=2026-02-30&to=2026-07-15                   | 400 | /from       | not a time
            /requirements?from=2026-07-15T00:00&to=2026-07-15             | 400 | /from       | with its offset
            /requirements?from=1784088000&to=2026-07-15                   | 422 | /from       | epoch milliseconds
            /requirements?from=2026-07-16&to=2026-07-15                   | 422 | /to         | before from
            /requirements?from=2000-01-01&to=2026-07-15                   | 422 | /to         | longer than
            /requirements?from=2026-07-15&to=2026-07-15&percentile=95     | 422 | /percentile | a fraction
            /requirements?from=2026-07-15&to=2026-07-15&percentile=NaN    | 422 | /percentile | a fraction
            /requirements?from=2026-07-15&to=2026-07-15&percentile=high   | 400 | /percentile | cannot be read
            /requirements?from=2026-07-15&to=2026-07-15&percentil=0.9     | 422 | /percentil  | not a parameter
            /requirements?from=2026-07-15&to=2026-07-15&to=2026-07-16     | 422 | /to         | more than once
            /requirements?from=2026-07-15&to=2026-07-15&region=WEST       | 422 | /region     | NYCA, EAST
            /requirements?from=2026-07-15&to=2026-07-15&region=NYC,       | 422 | /region     | empty value
            /requirements?from=2026-07-15&to=2026-07-15&region=%00        | 422 | /region     | empty value
            /requirements?from=2026-07-15&to=2026-07-15&limit=200001      | 422 | /limit      | 200000
            /requirements?from=2026-07-15&to=2026-07-15&limit=0           | 422 | /limit      | from 1
            /requirements?from=2026-07-15&to=2026-07-15&cursor=abc        | 400 | /cursor     | not a cursor
            /history?from=2026-07-15&to=2026-07-15&component=COAL         | 422 | /component  | NET_LOAD
            /statistics/last                                              | 400 | /year       | cannot be read
            /statistics?format=pdf                                        | 406 | ``          | format=csv
            /nothing                                                      | 404 | ``          | no such route
            /imports/nyiso                                                | 405 | ``          | Allow
            """)
    void aBadQueryIsNamed(String route, int status, String pointer, String cause) {
        assertThat(api.get(route).refusal(status)).startsWith(pointer + ":").contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"year": 2025                                      | 400 | ``                 | malformed at line 1
            {"year": 2025} {}                                  | 400 | ``                 | exactly one
            {"year": 2025, "year": 2024}                       | 400 | ``                 | Duplicate
            {}                                                 | 422 | /year              | required
            {"year": null}                                     | 422 | /year              | required
            {"year": "2025"}                                   | 422 | /year              | whole number
            {"year": 2025.5}                                   | 422 | /year              | whole number
            {"year": 99999999999}                              | 422 | /year              | too large
            {"year": 25}                                       | 422 | /year              | four-digit
            {"year": 2025, "minShare": 0}                      | 422 | /minShare          | minForecastShare
            {"year": 2025, "minForecastShare": 1e999}          | 422 | /minForecastShare  | share of capacity
            {"year": 2025, "binEdges": {"SOLAR": [0.4, 0.3]}}  | 422 | /binEdges/SOLAR/1  | above the one before
            {"year": 2025, "binEdges": {"SOLAR": [null]}}      | 422 | /binEdges/SOLAR/0  | required
            {"year": 2025, "binEdges": {"COAL": [0.4]}}        | 422 | /binEdges/COAL     | LAND_WIND
            {"year": 2025, "binEdges": {"SOLAR":[], "solar":[]}} | 422 | /binEdges/solar  | given twice
            """)
    void aBadBodyIsNamed(String body, int status, String pointer, String cause) {
        assertThat(api.post("/statistics", body).refusal(status))
                .startsWith(pointer + ":")
                .contains(cause)
                .doesNotContain("org.headroom", "java.");
    }

    @Test
    void jsonSentAsAFormSaysWhichHeaderToAdd() {
        assertThat(api.with("Content-Type", "application/x-www-form-urlencoded")
                        .post("/statistics", "{}")
                        .refusal(415))
                .contains("application/json");
    }

    @Test
    void aClientThatAsksForCsvStillGetsProblemsAsJson() {
        assertThat(api.with("Accept", "text/csv").get("/statistics/2025").refusal(404))
                .contains("no statistics");
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeItIsSent() throws IOException {
        assertThat(Wire.statusOf(api, "POST /api/v1/history", "Host: localhost", "Content-Length: 300000000"))
                .isEqualTo(413);
    }

    @Test
    void aZipThatUnpacksPastTheLimitIsRefused() {
        Map<String, byte[]> files =
                IntStream.rangeClosed(0, 30_000).boxed().collect(Collectors.toMap(i -> i + ".csv", i -> new byte[0]));

        assertThat(api.post("/imports/nyiso", Zips.of(files)).refusal(413)).contains("30000 files");
    }

    @Test
    void aRequestForAFormatThatCannotBeGivenStoresNothing() {
        api.with("Accept", "text/csv")
                .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1))
                .problem(406);
        api.put("/statistics/2025?format=pdf", Given.STATISTICS + Given.LOAD_STATISTICS)
                .problem(406);

        assertThat(rowsIn("revision")).isZero();
    }

    @Test
    void aBlankNumberIsRefusedAtItsPlace() {
        assertThat(api.post("/demand-curves", "{\"targetsMw\": {\"NYCA\": {\"TEN\": \" \"}}}")
                        .refusal(422))
                .startsWith("/targetsMw/NYCA/TEN:");
        assertThat(api.post("/adequacy-studies", "{\"system\": \"any\", \"adjustmentsMw\": {\"A\": \" \"}}")
                        .refusal(422))
                .startsWith("/adjustmentsMw/A:");
        assertThat(api.post("/statistics", "{\"year\": 2025, \"binEdges\": {\"SOLAR\": [\" \"]}}")
                        .refusal(422))
                .startsWith("/binEdges/SOLAR/0:");
    }
}
