package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.energy;
import static org.headroom.market.Cleared.intervalsOf;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** State of charge, and daily energy limits. */
class StorageTest extends ClearingTest {

    private static final String UNITS = "Base A max=200 energy=200@10 \n Peaker A max=500 energy=500@50\n";
    private static final String BATTERY =
            "Battery A max=100 chargeMw=100 energyMwh=%s initialMwh=%s roundTripEfficiency=%s ";

    private static List<Double> levels(List<Cleared> intervals) {
        return intervals.stream()
                .map(interval -> interval.at("/storage/0/levelMwh"))
                .toList();
    }

    @Test
    void itBuysLowAndSellsHighLessItsLosses() {
        ClearedMarket cleared = clear(
                MarketSheet.dayAhead(UNITS + BATTERY.formatted(400, 0, 0.8) + MarketSheet.loads(60, "50", "400")));
        List<Cleared> hours = intervalsOf(cleared);

        assertThat(energy(hours, "Battery")).isEqualTo(mw(-100, 80));
        assertThat(levels(hours)).isEqualTo(mw(80, 0));
        assertThat(Messages.texts(cleared.warnings())).isEmpty();
    }

    @Test
    void whenItIsMarginalThePriceIsWhatItsEnergyCostAndSaysSo() {
        List<Cleared> hours = intervals(
                MarketSheet.dayAhead(UNITS + BATTERY.formatted(400, 0, 0.8) + MarketSheet.loads(60, "50", "240")));

        assertThat(lbmps(hours)).isEqualTo(mw(10, 10 / 0.8));
        assertThat(hours.get(1).json().at("/lbmpCauses/A/resource").asString()).isEqualTo("Battery");
        assertThat(hours.get(1).at("/lbmpCauses/A/lostOpportunityCost")).isEqualTo(12.5);
        assertThat(hours.get(1).at("/storage/0/opportunityCost")).isEqualTo(12.5);
    }

    @Test
    void itsOfferPricesWhatItGivesAndAFinalLevelIsKept() {
        String day = MarketSheet.loads(30, "400", "400");

        assertThat(energy(
                        intervals(MarketSheet.dayAhead(UNITS + BATTERY.formatted(400, 400, 1) + "energy=100@60" + day)),
                        "Battery"))
                .isEqualTo(mw(0, 0));
        assertThat(levels(
                        intervals(MarketSheet.dayAhead(UNITS + BATTERY.formatted(400, 400, 1) + "finalMwh=370" + day))))
                .endsWith(370.0);
    }

    /** Doing both at once would take 50 MW in every hour. By turns, it pays $20 on 50 MW to earn $20 on 100. */
    @Test
    void atNegativePricesItStillDoesOneThingAtATime() {
        List<Cleared> hours = intervals(MarketSheet.dayAhead("Wind A max=900 energy=900@-20\n"
                + BATTERY.formatted(50, 50, 0.5) + MarketSheet.loads(60, "300", "300")));

        assertThat(energy(hours, "Battery")).isEqualTo(mw(50, -100));
        assertThat(levels(hours)).isEqualTo(mw(0, 50));
        assertThat(lbmps(hours)).isEqualTo(mw(-20, -20));
    }

    @Test
    void itsReserveIsBackedForAsLongAsTheRulesSay() {
        String sheet = UNITS + BATTERY.formatted(400, 30, 1) + "rate=20 SPIN=1"
                + MarketSheet.loads(60, "100 ~ target NYCA.SPIN=200");

        assertThat(dayAhead(sheet).schedule("Battery")).isEqualTo(mw(0, 0, 30, 0, 0));
        assertThat(dayAhead(rulesWith("\"storageReserveMinutes\": 30") + sheet).schedule("Battery"))
                .isEqualTo(mw(0, 0, 60, 0, 0));
    }

    @Test
    void inACommitmentItSavesAStart() {
        String sheet =
                "Base A max=200 energy=200@10 \n Peaker A min=20 max=500 energy=500@50 \n commit Peaker offline startup=900 minGen=1000\n";

        Commitment result = committed(sheet + BATTERY.formatted(400, 0, 0.8) + MarketSheet.loads(60, "50", "240"));

        assertThat(result.unit("Peaker").starts()).isZero();
        assertThat(result.result().cost()).isEqualTo((100 + 200) * 10);
    }

    @Test
    void withoutStorageItIsClearedWithAWarning() {
        ClearedMarket cleared = clear(MarketSheet.dayAhead(
                UNITS + "Battery A type=STORAGE min=-100 max=100 energy=100@20" + MarketSheet.loads(60, "400", "400")));

        assertThat(energy(intervalsOf(cleared), "Battery")).isEqualTo(mw(100, 100));
        assertThat(Messages.texts(cleared.warnings()))
                .singleElement()
                .asString()
                .contains("NO_STORAGE_LIMIT", "Battery");
    }

    @Test
    void hydroSpendsEachDaysEnergyWhereItIsWorthMost() {
        List<Cleared> halfDays = intervals(MarketSheet.dayAhead(UNITS
                + "Hydro A max=100 energy=100@1 dailyEnergyMwh=600" + MarketSheet.loads(720, "100", "400", "400")));

        assertThat(energy(halfDays, "Hydro")).isEqualTo(mw(0, 50, 50));
    }

    @Test
    void aLimitThatItsMinimumBreaksIsWarnedOf() {
        assertThat(warnings(MarketSheet.dayAhead(
                        UNITS + "Hydro A min=50 max=100 dailyEnergyMwh=60" + MarketSheet.loads(60, "100", "100"))))
                .singleElement()
                .asString()
                .contains("ENERGY_LIMIT_EXCEEDED", "Hydro");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initialMwh=500          | /resources/0/storage/initialMwh          | more than energyMwh
            roundTripEfficiency=85  | /resources/0/storage/roundTripEfficiency | fraction
            finalMwh=81             | /resources/0/storage/finalMwh            | reaches only 80 MWh
            type=GENERATOR          | /resources/0/storage                     | type STORAGE
            min=10                  | /resources/0/minMw                       | only limits charging
            """)
    void whatCannotBeIsRefused(String change, String pointer, String cause) {
        assertThat(refusal(MarketSheet.dayAhead(BATTERY.formatted(400, 0, 0.8) + change + MarketSheet.loads(60, "0"))))
                .startsWith(pointer + ":")
                .contains(cause);
    }
}
