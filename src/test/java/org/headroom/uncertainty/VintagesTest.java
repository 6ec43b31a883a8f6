package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;

/** Forecasts made two or more days ahead. */
class VintagesTest extends ServiceTest {

    private static final String VINTAGES = "hourBeginning,zone,component,forecastMw,daysAhead\n";
    private static final String FORECASTS = "/forecasts?zone=J&" + Given.DAY;

    @Test
    void anEarlierVintageNeverPassesForTheDayAheadForecast() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS).succeeded();
        String threeDaysAhead = VINTAGES + Given.load(Given.HOUR, 900).replace(",\n", ",3\n");

        api.post("/forecasts", threeDaysAhead).succeeded();
        assertThat(api.get(FORECASTS).items()).isEmpty();
        assertThat(api.get("/requirements?" + Given.THE_HOUR).refusal(422)).contains("forecast");

        api.post("/forecasts", VINTAGES + Given.load(Given.HOUR, 1000)).succeeded();
        api.post("/forecasts", threeDaysAhead.replace("900", "950")).succeeded();
        assertThat(api.get(FORECASTS).number("forecastMw")).isEqualTo(1000);
        assertThat(api.get(FORECASTS + "&daysAhead=3").number("forecastMw")).isEqualTo(950);
        assertThat(api.get(FORECASTS + "&daysAhead=3").number("daysAhead")).isEqualTo(3);

        api.delete(FORECASTS + "&daysAhead=3").succeeded();
        assertThat(api.get(FORECASTS + "&daysAhead=3").items()).isEmpty();
        assertThat(api.get(FORECASTS).number("forecastMw")).isEqualTo(1000);
    }

    @Test
    void refusesAVintageOutOfRangeAndAWhatIfWithNoDayAheadForecast() {
        String row = VINTAGES + Given.HOUR + ",J,NET_LOAD,5000,";

        assertThat(api.post("/forecasts", row + "0").refusal(422)).contains("daysAhead", "The day-ahead forecast is 1");
        assertThat(api.post("/forecasts", row + "15").refusal(422)).contains("daysAhead", "14");
        assertThat(api.post("/requirements/what-if", row + "2").refusal(422)).contains("Add the day-ahead forecast");
    }
}
