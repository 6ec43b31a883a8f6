package org.headroom.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Offers and the table of resources, as stored data. */
class OffersTest extends ServiceTest {
    private static final String DAY = "/offers?from=2026-07-15&to=2026-07-15";
    private static final String HEADER =
            "Market,Hour beginning,Resource,Min (MW),Max (MW),Up to MW 1,Price 1,Up to MW 2,Price 2,Spin price\n";
    private static final String STEAM = "Day-ahead,2026-07-15T17:00-04:00,Steam,100,400,300,30,400,42.5,4\n";
    private static final String STEAM_AS_JSON = """
            {"market":"DAY_AHEAD","hourBeginning":"2026-07-15T17:00:00-04:00","resource":"Steam","mode":"ISO_COMMITTED_FLEXIBLE",\
            "minMw":100.0,"maxMw":400.0,"energyOffer":[{"upToMw":300.0,"price":30.0},{"upToMw":400.0,"price":42.5}],"spinPrice":4.0}""";

    private static List<Integer> changes(Answer receipt) {
        return Stream.of("added", "revised", "unchanged")
                .map(count -> receipt.json().get(count).intValue())
                .toList();
    }

    @Test
    void aSheetsNumberedColumnsAreJsonsList() {
        assertThat(changes(api.post("/offers", HEADER + STEAM))).containsExactly(1, 0, 0);

        assertThat(api.get(DAY).items()).singleElement().hasToString(STEAM_AS_JSON);
        assertThat(changes(api.post("/offers", "{\"items\": [" + STEAM_AS_JSON + "]}")))
                .containsExactly(0, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void whatIsListedCanBePostedBack(String format) {
        api.post("/offers", Path.of("examples/synthetic-offers-2026-07-15.csv")).succeeded();
        api.post("/resources", Path.of("src/main/resources/api-examples/postResources.json"))
                .succeeded();

        assertThat(changes(api.post(
                        "/offers",
                        api.get(DAY + "&format=" + format)
                                .succeeded()
                                .response()
                                .body())))
                .containsExactly(0, 0, 768);
        assertThat(changes(api.post(
                        "/resources",
                        api.get("/resources?format=" + format)
                                .succeeded()
                                .response()
                                .body())))
                .containsExactly(0, 0, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "=SUM(A1)", "a;@b", "'quoted"})
    void aNameThatCsvMustEscapeIsTheSameWhenPostedBack(String name) {
        api.post("/resources", "[{\"name\": \"" + name + "\"}]").succeeded();

        assertThat(changes(
                        api.post("/resources", api.get("/resources?format=csv").text())))
                .containsExactly(0, 0, 1);
    }

    @Test
    void aNameStaysTextInAWorkbook() throws IOException {
        api.post("/offers", HEADER + STEAM.replace("Steam", "=1+1")).succeeded();

        byte[] sheet = Zips.read(
                        api.get(DAY + "&format=xlsx").succeeded().response().body())
                .get("xl/worksheets/sheet1.xml");

        assertThat(new String(sheet, UTF_8)).contains("<t>=1+1</t>").doesNotContain("<f>");
    }

    @Test
    void aLaterRowReplacesTheWholeOfferAndTheEarlierOneIsKept() {
        api.post("/offers", HEADER + STEAM + STEAM.replace("Day-ahead", "Real time") + STEAM.replace("Steam", "Hydro"))
                .succeeded();
        Instant before = Instant.now();

        Answer receipt = api.post(
                "/offers",
                HEADER + STEAM.replace(",400,300", ",390,300")
                        + "DAY_AHEAD,2026-07-15T17:00-04:00,Steam,,350,350,33,,,\n");

        assertThat(changes(receipt)).containsExactly(0, 1, 0);
        assertThat(receipt.warnings())
                .singleElement()
                .asString()
                .startsWith("LAST_ROW_KEPT: 1 resource(s)")
                .contains("Steam");
        String steam = DAY + "&market=DAY_AHEAD&resource=Steam";
        assertThat(api.get(steam).number("maxMw")).isEqualTo(350);
        assertThat(api.get(steam).items().get(0).has("spinPrice")).isFalse();
        assertThat(api.get(steam + "&asOf=" + before).number("maxMw")).isEqualTo(400);
        assertThat(api.pages(
                        DAY + "&limit=1",
                        () -> api.post("/offers", HEADER + STEAM.replace("Steam", "Added"))
                                .succeeded()))
                .map(offer -> offer.get("resource").asString())
                .containsExactly("Hydro", "Steam", "Steam");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400,42.5 | 400,29   | 3 Price 2: The offer falls from 30 to 29
            400,42.5 | 250,42.5 | 3 Up to MW 2: upToMw must be above the 300
            400,42.5 | 400,     | 3 Price 2: upToMw, price go together
            400,42.5 | 400,x    | 3 Price 2: 'x' is not a number
            100,400  | 500,400  | 3 Min (MW): minMw is 500
            17:00    | 17:30    | 3 Hour beginning: hourBeginning is""")
    void aWrongCellIsNamedAndNothingIsStored(String right, String wrong, String refusal) {
        assertThat(api.post("/offers", HEADER + STEAM + STEAM.replace(right, wrong))
                        .refusal(422))
                .startsWith(refusal);
        assertThat(api.get(DAY).items()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "price":42.5    | "price":29          | /items/0/energyOffer/1/price: The offer falls
            "price":42.5    | "price":"dear"      | /items/0/energyOffer/1/price: 'dear' is not a number
            "price":42.5    | "cost":42.5         | /items/0/energyOffer/1/cost: 'cost' is not a known field. Remove it, or use one of upToMw, price.
            "energyOffer":[ | "energyOffer":[7,   | /items/0/energyOffer: Give a list of up to 12 objects
            "spinPrice"     | "regulationMw"      | /items/0/regulationCapacityPrice: Regulation has MW but no price""")
    void aWrongFieldIsPointedAt(String right, String wrong, String refusal) {
        assertThat(api.post("/offers", "{\"items\": [" + STEAM_AS_JSON.replace(right, wrong) + "]}")
                        .refusal(422))
                .startsWith(refusal);
    }

    @Test
    void aResourcesRowRevisesTheValuesThatItGivesOrReplacesThemAll() {
        api.post(
                        "/resources",
                        "name,zone,minUpHours,startupDollars,hoursOffline1,coldStartDollars1\nSteam,J,8,20000,48,31000")
                .succeeded();

        api.post("/resources", "name,minUpHours,startupDollars\nSteam,,21000").succeeded();
        assertThat(api.get("/resources").items())
                .singleElement()
                .hasToString("{\"name\":\"Steam\",\"zone\":\"J\",\"minUpHours\":8,\"startupDollars\":21000.0}");

        api.post("/resources?replace=true", "name,zone\nSteam,K").succeeded();
        assertThat(api.get("/resources").items()).singleElement().hasToString("{\"name\":\"Steam\",\"zone\":\"K\"}");
    }

    @Test
    void aNameSpeltTwoWaysIsPointedOut() {
        api.post("/offers", HEADER + STEAM).succeeded();

        assertThat(api.post("/offers", HEADER + STEAM.replace("Steam", "STEAM."))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("SIMILAR_NAMES")
                .contains("Steam", "STEAM.");
    }
}
