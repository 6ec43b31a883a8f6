package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.energy;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The choices that a rule set may make, each beside the cleared without it. */
class ClearingOptionsTest extends ClearingTest {

    static final String FAST_START = """
            Unit    A max=100 energy=100@20
            Turbine A min=50 max=50 start=10 TEN=0
            commit  Turbine offline minGen=4500 %s
            """ + MarketSheet.loads(60, "120");

    @Test
    void equalOffersShareInProportionToTheirSize() {
        String sheet =
                "One A max=100 energy=100@20 \n Two F max=300 energy=300@20 \n Cheap A max=40 energy=40@5 \n load A=140";
        Cleared shared = dayAhead(rulesWith("\"proRataTies\": true") + sheet);

        assertThat(Stream.of("Cheap", "One", "Two")
                        .map(name -> shared.schedule(name).get(0)))
                .containsExactly(40.0, 25.0, 75.0);
        assertThat(shared.at("/lbmp/A")).isEqualTo(20);
        assertThat(dayAhead(sheet).schedule("One").get(0)).isIn(0.0, 100.0);
    }

    @Test
    void twinsShareEnergyAndReserveAlikeAndOneThatCannotRampLeavesTheRestToShare() {
        String rules = rulesWith("\"proRataTies\": true");
        String unit = " A max=100 energy=100@20 rate=10\n";
        Cleared twins = realTime(rules + "One" + unit + "Two" + unit + "load A=150 \n target NYCA.SPIN=50");
        Cleared three = realTime(
                rules + "One" + unit + "Two" + unit + "Slow A max=100 energy=100@20 up=2 initial=0 \n load A=150");

        assertThat(twins.schedule("One")).isEqualTo(twins.schedule("Two")).isEqualTo(mw(75, 0, 25, 0, 0));
        assertThat(Stream.of("One", "Two", "Slow")
                        .map(name -> three.schedule(name).get(0)))
                .containsExactly(70.0, 70.0, 10.0);
    }

    @Test
    void aFixedScheduleIsHeldInRealTimeOnly() {
        String sheet = "Fixed A min=50 max=100 energy=100@20 fixed \n Flexible A max=100 energy=100@35 \n load A=80";
        String rules = rulesWith("\"holdFixedSchedules\": true");

        assertThat(realTime(rules + sheet).schedule("Fixed")).startsWith(50.0);
        assertThat(realTime(rules + sheet).at("/lbmp/A")).isEqualTo(35);
        assertThat(dayAhead(rules + sheet).schedule("Fixed")).startsWith(80.0);
        assertThat(realTime(sheet).at("/lbmp/A")).isEqualTo(20);
    }

    @Test
    void afterADayAheadClearingItIsHeldAtThatSchedule() {
        String fleet = rulesWith("\"holdFixedSchedules\": true")
                + "Fixed A min=50 max=100 energy=100@20 fixed \n Flexible A max=100 energy=100@35";
        dayAhead(fleet + MarketSheet.loads(60, "80"));

        assertThat(energy(
                        intervals(MarketSheet.realTime(
                                fleet + "\ncommitment-from " + LAST_DAY_AHEAD + MarketSheet.loads(5, "95"))),
                        "Fixed"))
                .containsExactly(80.0);
    }

    @Test
    void aBlockLoadedTurbineSetsThePriceAndKeepsItsSchedule() {
        String rules = rulesWith("\"fastStartPricing\": true");
        Commitment relaxed = committed(rules + FAST_START.formatted(""));

        assertThat(lbmps(relaxed.intervals())).containsExactly(90.0);
        assertThat(energy(relaxed.intervals(), "Turbine")).containsExactly(50.0);
        assertThat(relaxed.intervals()
                        .get(0)
                        .json()
                        .at("/lbmpCauses/A/resource")
                        .asString())
                .isEqualTo("Turbine");
        assertThat(relaxed.unit("Turbine").unrecoveredDollars()).isZero();
        assertThat(lbmps(committed(rules + FAST_START.formatted("startup=500")).intervals()))
                .containsExactly(100.0);
    }
}
