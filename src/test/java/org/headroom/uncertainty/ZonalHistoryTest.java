package org.headroom.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** History by zone over HTTP, and the regions' backtests that rest on it. */
class ZonalHistoryTest extends ServiceTest {

    private static final String ZONAL = "hourBeginning,zone,component,dayAheadMw,actualMw,capacityMw\n";
    private static final String HISTORY = "/history?" + Given.DAY;

    /** Each zone is forecast at 1,000 MW. A runs 10 MW over, B 20, and so on to K, 110. */
    private static String everyZone(String hour) {
        return Zone.ALL.stream()
                .map(zone -> "%s,%s,NET_LOAD,1000,%s,\n".formatted(hour, zone, 1010 + 10 * zone.ordinal()))
                .collect(joining());
    }

    @Test
    void zonesAreListedWhenAskedForAndAddUpToTheState() {
        JsonNode receipt = api.post("/history", ZONAL + everyZone(Given.HOUR)).json();

        assertThat(receipt.get("added").intValue()).isEqualTo(11);
        assertThat(api.get(HISTORY + "&zone=N.Y.C.&zone=A").numbers("actualMw")).containsExactly(1010.0, 1100.0);
        assertThat(api.get(HISTORY + "&zone=K").texts("zone")).containsExactly("K");
        assertThat(api.get(HISTORY).number("actualMw")).isEqualTo(11_660);
        assertThat(api.get(HISTORY).items()).noneMatch(row -> row.has("zone"));
    }

    @Test
    void theStatesLoadWaitsForEveryZoneAndThenFollowsThem() {
        List<String> rows = everyZone(Given.HOUR).lines().toList();
        api.post("/history", ZONAL + String.join("\n", rows.subList(0, 10))).succeeded();
        assertThat(api.get(HISTORY).items()).isEmpty();

        api.post("/history", ZONAL + rows.get(10)).succeeded();
        assertThat(api.get(HISTORY).number("actualMw")).isEqualTo(11_660);

        api.post("/history", ZONAL + Given.HOUR + ",A,NET_LOAD,,1050,").succeeded();
        assertThat(api.get(HISTORY).number("actualMw")).isEqualTo(11_700);

        api.delete(HISTORY + "&zone=A&field=ACTUAL_MW").succeeded();
        assertThat(api.get(HISTORY).items())
                .singleElement()
                .matches(row -> !row.has("actualMw") && row.has("dayAheadMw"));
        assertThat(api.get(HISTORY + "&zone=B").number("actualMw")).isEqualTo(1020);

        api.delete(HISTORY).succeeded();
        assertThat(api.get(HISTORY + "&zone=B").items()).isEmpty();
    }

    @Test
    void aStatewideValueThatWasGivenStaysUntilEveryZoneIsPostedAndIsNamedIfTheyDisagree() {
        api.post("/history", ZONAL + everyZone(Given.HOUR)).succeeded();

        Answer state = api.post("/history", Given.HISTORY + Given.HOUR + ",NET_LOAD,11000,,,12500,");
        api.post("/history", ZONAL + Given.HOUR + ",A,NET_LOAD,,1050,").succeeded();

        assertThat(state.warnings()).singleElement().asString().startsWith("ZONES_DIFFER");
        assertThat(api.get(HISTORY).number("actualMw")).isEqualTo(12_500);
        api.post("/history", ZONAL + everyZone(Given.HOUR)).succeeded();
        assertThat(api.get(HISTORY).number("actualMw")).isEqualTo(11_660);
    }

    @Test
    void aZonesImpossibleValueIsLeftOutAndTheOthersAreKept() {
        Answer receipt = api.post("/history", ZONAL + everyZone(Given.HOUR).replace(",1100,", ",0,"));

        assertThat(receipt.warnings()).singleElement().asString().contains("J");
        assertThat(api.get(HISTORY + "&zone=J").items()).singleElement().matches(row -> !row.has("actualMw"));
        assertThat(api.get(HISTORY + "&zone=K").number("actualMw")).isEqualTo(1110);
        assertThat(api.get(HISTORY).items()).singleElement().matches(row -> !row.has("actualMw"));
    }

    @Test
    void eachRegionIsScoredOnItsOwnErrorAndTheStatesStatistics() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        api.post("/history", ZONAL + everyZone(Given.HOUR)).succeeded();
        String query = "?year=2026&percentile=0.5&region=LI&region=NYC&region=SENY&region=EAST&region=NYCA";

        Answer hours = api.get("/backtests/hours" + query);

        assertThat(hours.texts("region")).containsExactly("NYCA", "EAST", "SENY", "NYC", "LI");
        assertThat(hours.numbers("errorMw")).containsExactly(660.0, 510.0, 450.0, 100.0, 110.0);
        assertThat(hours.numbers("requirementMw")).containsExactly(110.0, 60.0, 50.0, 10.0, 10.0);
        assertThat(api.get("/backtests" + query).numbers("pinballLossMw"))
                .containsExactly(275.0, 225.0, 200.0, 45.0, 50.0);
    }

    @Test
    void windCountsInTheRegionsThatHoldItAndIsNamedWhereItCannotBePlaced() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS + Given.WIND_STATISTICS)
                .succeeded();
        String later = "2026-07-15T18:00-04:00";
        api.post(
                        "/history",
                        ZONAL + everyZone(Given.HOUR) + everyZone(later) + Given.HOUR + ",K,LAND_WIND,300,260,1000\n"
                                + later + ",,LAND_WIND,300,260,1000\n")
                .succeeded();

        Answer hours = api.get("/backtests/hours?year=2026&percentile=0.5&region=NYCA&region=NYC&region=LI");

        assertThat(hours.numbers("errorMw")).containsExactly(700.0, 100.0, 150.0, 700.0, 100.0, 110.0);
        assertThat(hours.warnings())
                .anyMatch(warning -> warning.startsWith("NO_ZONAL_HISTORY") && warning.contains("T18:00"));
    }

    @Test
    void aRegionWithNoHistoryOfItsOwnSaysThatItUsedTheStates() {
        Period spring = new Period(
                MarketClock.startOf(LocalDate.of(2026, 4, 1)), MarketClock.startOf(LocalDate.of(2026, 6, 1)));
        api.post("/history", SyntheticData.history(spring.hours())).succeeded();
        api.post(
                        "/forecasts",
                        SyntheticData.forecasts(
                                Period.ofDay(LocalDate.of(2026, 6, 2)).hours()))
                .succeeded();
        String day = "/requirements?from=2026-06-02&to=2026-06-02&method=ADAPTIVE&region=";

        Answer backtest = api.get("/backtests?year=2026&method=ADAPTIVE&region=NYC");

        assertThat(backtest.texts("region")).containsExactly("NYCA");
        assertThat(backtest.warnings()).anyMatch(warning -> warning.startsWith("STATEWIDE_HISTORY: NYC"));
        assertThat(api.get(day + "NYC").warnings()).anyMatch(warning -> warning.startsWith("STATEWIDE_HISTORY"));
        assertThat(api.get(day + "NYCA").warnings()).noneMatch(warning -> warning.startsWith("STATEWIDE_HISTORY"));
    }
}
