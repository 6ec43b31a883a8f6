package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.energy;
import static org.headroom.market.Cleared.intervalsOf;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import java.util.Collections;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real time's statuses: those of the day-ahead commitment, and its own starts and stops. */
class RealTimeCommitmentTest extends ClearingTest {

    static final String FLEET = "Unit A max=100 energy=100@20 \n Turbine A max=50 energy=50@90 offline start=10\n";

    private static String[] repeated(String loadMw, int times) {
        return Collections.nCopies(times, loadMw).toArray(String[]::new);
    }

    @Test
    void aHandoverThatFitsDayAheadFitsInRealTime() {
        String fleet = """
                Old A min=100 max=800 energy=800@50 up=12 down=12 initial=750
                New A min=100 max=800 energy=800@20 up=12 down=12 initial=0
                """;
        Commitment dayAhead =
                committed(fleet + "commit Old online minGen=5000 \n commit New offline hours=1 minDown=2 minGen=2000"
                        + MarketSheet.loads(60, "750", "750"));

        ClearedMarket realTime = clear(MarketSheet.realTime(
                fleet + "commitment-from " + dayAhead.id() + MarketSheet.loads(5, repeated("750", 24))));

        assertThat(Messages.texts(realTime.warnings())).isEmpty();
        assertThat(lbmps(intervalsOf(realTime)).subList(0, 12)).containsOnly(50.0);
        assertThat(lbmps(intervalsOf(realTime)).subList(12, 24)).containsOnly(20.0);
    }

    @Test
    void aTurbineStartsRatherThanLoadBeShed() {
        ClearedMarket cleared = clear(MarketSheet.realTime(FLEET + MarketSheet.loads(5, "90", "90", "90", "120")));

        assertThat(energy(intervalsOf(cleared), "Turbine")).isEqualTo(mw(0, 0, 0, 20));
        assertThat(lbmps(intervalsOf(cleared))).isEqualTo(mw(20, 20, 20, 90));
        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .contains("UNITS_STARTED", "Turbine");
    }

    @Test
    void butNotBeforeItCouldHaveNorAgainstAStatusGivenNorIfToldNotTo() {
        assertThat(lbmps(intervals(MarketSheet.realTime(FLEET + MarketSheet.loads(5, "120", "120", "120")))))
                .isEqualTo(mw(11_000, 11_000, 90));
        assertThat(lbmps(intervals(
                        MarketSheet.realTime(FLEET + MarketSheet.loads(15, "90", "120 ~ change Turbine offline")))))
                .endsWith(11_000.0);
        assertThat(lbmps(intervals(MarketSheet.realTime(
                        FLEET + "real-time-commitment NONE" + MarketSheet.loads(15, "90", "120")))))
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
        String sheet = FLEET + "Peak A max=500 energy=500@150\n" + commitment.replace('~', '\n');

        assertThat(energy(
                        intervals(MarketSheet.realTime(
                                sheet + MarketSheet.loads(15, "90", "200", "200", "200", "200", "90"))),
                        "Turbine"))
                .isEqualTo(mw(0, mw, mw, mw, mw, 0));
    }

    @Test
    void aMinimumUpTimeCarriesFromOneRunToTheNextAndThenItStops() {
        String sheet = "Unit A max=100 energy=100@20 \n Turbine A min=30 max=50 energy=50@90 offline start=30 \n"
                + "real-time-commitment ECONOMIC \n commit Turbine offline minUp=2 minGen=2700";

        assertThat(energy(
                        intervals(MarketSheet.realTime(
                                sheet + MarketSheet.loads(30, "90", "140", "90", "90", "90", "90", "90", "90"))),
                        "Turbine"))
                .isEqualTo(mw(0, 40, 30, 30, 30, 0, 0, 0));
    }

    @Test
    void aUnitThatDayAheadCommittedIsStoppedOnItsDayAheadCostsWhenLoadIsLower() {
        String fleet = "Unit A max=100 energy=100@20 \n Turbine A min=30 max=50 energy=50@1 start=10 TEN=0\n";
        Commitment dayAhead =
                committed(fleet + "commit Turbine offline minGen=2700" + MarketSheet.loads(60, "140", "140", "140"));
        String realTime = fleet + "commitment-from " + dayAhead.id();
        String loads = MarketSheet.loads(30, "140", "140", "140", "80", "80", "80");

        assertThat(energy(intervals(MarketSheet.realTime(realTime + loads)), "Turbine"))
                .containsOnly(50.0);
        assertThat(energy(
                        intervals(MarketSheet.realTime(realTime + "\nreal-time-commitment ECONOMIC" + loads)),
                        "Turbine"))
                .isEqualTo(mw(50, 50, 50, 0, 0, 0));
    }

    @Test
    void refusesASlowUnitAndTheDayAheadMarket() {
        assertThat(refusal(MarketSheet.realTime(FLEET + "real-time-commitment ECONOMIC \n commit Unit online")))
                .startsWith("/realTimeCommitment/units/0/name");
        assertThat(refusal(MarketSheet.dayAhead("real-time-commitment ECONOMIC")))
                .startsWith("/realTimeCommitment");
    }
}
