package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.headroom.testing.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Real time's statuses: those of the day-ahead commitment, and its own starts and stops. */
class RealTimeCommitmentTest extends ClearingTest {

    private static final String FLEET =
            "Unit A max=100 energy=100@20 \n Turbine A max=50 energy=50@90 offline start=10\n";

    private static String[] repeated(String loadMw, int times) {
        return Collections.nCopies(times, loadMw).toArray(String[]::new);
    }

    @Test
    void aHandoverThatFitsDayAheadFitsInRealTime() {
        String fleet = """
                Old A min=100 max=800 energy=800@50 up=12 down=12 initial=750
                New A min=100 max=800 energy=800@20 up=12 down=12 initial=0
                """;
        JsonNode dayAhead =
                committed(fleet + "commit Old online minGen=5000 \n commit New offline hours=1 minDown=2 minGen=2000"
                        + Desk.loads(60, "750", "750"));

        Answer realTime = api.post(
                "/clearings",
                Desk.realTime(fleet + "commitment-from "
                        + dayAhead.get("clearing").asString() + Desk.loads(5, repeated("750", 24))));

        assertThat(realTime.warnings()).isEmpty();
        assertThat(lbmps(intervalsOf(realTime)).subList(0, 12)).containsOnly(50.0);
        assertThat(lbmps(intervalsOf(realTime)).subList(12, 24)).containsOnly(20.0);
    }

    @Test
    void aTurbineStartsRatherThanLoadBeShedAndTheStoredRequestSaysSo() {
        Answer answer = api.post("/clearings", Desk.realTime(FLEET + Desk.loads(5, "90", "90", "90", "120")));

        assertThat(energy(intervalsOf(answer), "Turbine")).isEqualTo(mw(0, 0, 0, 20));
        assertThat(lbmps(intervalsOf(answer))).isEqualTo(mw(20, 20, 20, 90));
        assertThat(answer.warnings()).singleElement().asString().contains("UNITS_STARTED", "Turbine");
        Answer again = api.post(
                "/clearings",
                api.get("/clearings/" + answer.json().get("id").asString() + "/request")
                        .text());
        assertThat(again.json().get("intervals")).isEqualTo(answer.json().get("intervals"));
    }

    @Test
    void butNotBeforeItCouldHaveNorAgainstAStatusGivenNorIfToldNotTo() {
        assertThat(lbmps(intervals(Desk.realTime(FLEET + Desk.loads(5, "120", "120", "120")))))
                .isEqualTo(mw(11_000, 11_000, 90));
        assertThat(lbmps(intervals(Desk.realTime(FLEET + Desk.loads(15, "90", "120 ~ change Turbine offline")))))
                .endsWith(11_000.0);
        assertThat(lbmps(intervals(Desk.realTime(FLEET + "real-time-commitment NONE" + Desk.loads(15, "90", "120")))))
                .endsWith(11_000.0);
    }

    /** The turbine saves $60 on 50 MW, which is $3,000 an hour. */
    @ParameterizedTest
    @CsvSource({
        "'', 0",
        "real-time-commitment ECONOMIC, 50",
        "real-time-commitment ECONOMIC ~ commit Turbine offline startup=2000, 50",
        "real-time-commitment ECONOMIC ~ commit Turbine offline startup=3500, 0"
    })
    void itStartsForAGainOnlyIfAskedToAndIfThatRepaysTheStart(String commitment, double mw) {
        String sheet = FLEET + "Dear A max=500 energy=500@150\n" + commitment.replace('~', '\n');

        assertThat(energy(
                        intervals(Desk.realTime(sheet + Desk.loads(15, "90", "200", "200", "200", "200", "90"))),
                        "Turbine"))
                .isEqualTo(mw(0, mw, mw, mw, mw, 0));
    }

    @Test
    void aMinimumUpTimeCarriesFromOneRunToTheNextAndThenItStops() {
        String sheet = "Unit A max=100 energy=100@20 \n Turbine A min=30 max=50 energy=50@90 offline start=30 \n"
                + "real-time-commitment ECONOMIC \n commit Turbine offline minUp=2 minGen=2700";

        assertThat(energy(
                        intervals(
                                Desk.realTime(sheet + Desk.loads(30, "90", "140", "90", "90", "90", "90", "90", "90"))),
                        "Turbine"))
                .isEqualTo(mw(0, 40, 30, 30, 30, 0, 0, 0));
    }

    @Test
    void aUnitThatDayAheadCommittedIsStoppedOnItsDayAheadCostsWhenLoadIsLower() {
        String fleet = "Unit A max=100 energy=100@20 \n Turbine A min=30 max=50 energy=50@1 start=10 TEN=0\n";
        JsonNode dayAhead =
                committed(fleet + "commit Turbine offline minGen=2700" + Desk.loads(60, "140", "140", "140"));
        String realTime = fleet + "commitment-from " + dayAhead.get("clearing").asString();
        String loads = Desk.loads(30, "140", "140", "140", "80", "80", "80");

        assertThat(energy(intervals(Desk.realTime(realTime + loads)), "Turbine"))
                .containsOnly(50.0);
        assertThat(energy(intervals(Desk.realTime(realTime + "\nreal-time-commitment ECONOMIC" + loads)), "Turbine"))
                .isEqualTo(mw(50, 50, 50, 0, 0, 0));
    }

    @Test
    void refusesASlowUnitAndTheDayAheadMarket() {
        assertThat(api.post("/clearings", Desk.realTime(FLEET + "real-time-commitment ECONOMIC \n commit Unit online"))
                        .refusal(422))
                .startsWith("/realTimeCommitment/units/0/name");
        assertThat(api.post("/clearings", Desk.dayAhead("real-time-commitment ECONOMIC"))
                        .refusal(422))
                .startsWith("/realTimeCommitment");
    }
}
