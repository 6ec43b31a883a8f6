package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The choices that a rule set may make, each beside the answer without it. */
class ClearingOptionsTest extends ClearingTest {

    private static final String FAST_START = """
            Unit    A max=100 energy=100@20
            Turbine A min=50 max=50 start=10 TEN=0
            commit  Turbine offline minGen=4500 %s
            """ + Desk.loads(60, "120");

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
        String id = api.post("/clearings", Desk.dayAhead(fleet + Desk.loads(60, "80")))
                .json()
                .get("id")
                .asString();

        assertThat(energy(intervals(Desk.realTime(fleet + "\ncommitment-from " + id + Desk.loads(5, "95"))), "Fixed"))
                .containsExactly(80.0);
    }

    @Test
    void aBlockLoadedTurbineSetsThePriceAndKeepsItsSchedule() {
        String rules = rulesWith("\"fastStartPricing\": true");
        JsonNode relaxed = committed(rules + FAST_START.formatted(""));

        assertThat(lbmps(intervalsOf(relaxed))).containsExactly(90.0);
        assertThat(energy(intervalsOf(relaxed), "Turbine")).containsExactly(50.0);
        assertThat(intervalsOf(relaxed)
                        .get(0)
                        .json()
                        .at("/lbmpCauses/A/resource")
                        .asString())
                .isEqualTo("Turbine");
        assertThat(relaxed.get("unrecoveredDollars").doubleValue()).isZero();
        assertThat(lbmps(intervalsOf(committed(rules + FAST_START.formatted("startup=500")))))
                .containsExactly(100.0);
    }

    @Test
    void withoutThatItsCostIsMadeWholeIfAskedFor() {
        JsonNode commitment = committed(FAST_START.formatted(""));
        String settlement = "/clearings/" + commitment.get("clearing").asString() + "/settlement";

        assertThat(lbmps(intervalsOf(commitment))).containsExactly(20.0);
        assertThat(api.get(settlement + "/totals?balancing=false").number("netDollars"))
                .isEqualTo(120 * 20);
        assertThat(api.get(settlement + "/totals?balancing=false&makeWhole=true")
                        .number("netDollars"))
                .isEqualTo(120 * 20 + 3_500);
        Answer lines = api.get(settlement + "?balancing=false&makeWhole=true&resource=Turbine");
        assertThat(lines.texts("product")).containsExactly("ENERGY", "MAKE_WHOLE");
        assertThat(lines.numbers("netDollars")).containsExactly(1_000.0, 3_500.0);

        String rerun = api.post(
                        "/clearings/" + commitment.get("clearing").asString() + "/reruns", "{\"rules\": \"2025\"}")
                .json()
                .get("id")
                .asString();
        assertThat(api.get("/clearings/" + rerun + "/settlement?balancing=false&makeWhole=true")
                        .refusal(422))
                .startsWith("/makeWhole");
    }
}
