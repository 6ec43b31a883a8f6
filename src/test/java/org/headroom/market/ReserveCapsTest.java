package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Services Tariff 15.4.7(k), and the cap on Long Island. */
class ReserveCapsTest extends ClearingTest {

    /** Uncapped, 100 MW of western spin and 60 of the city's 30-minute reserve are cheapest. */
    private static final String OFFERS = """
            West   A max=500 energy=500@20 rate=50 SPIN=1
            City30 J max=500 offline start=30 THIRTY=2
            City10 J max=500 offline start=10 TEN=%s
            target NYCA.TEN=100 NYC.THIRTY=60 %s
            """;

    @Test
    void noMoreIsScheduledThanTheStatewideRequirementAndTheCapIsInNoPrice() {
        Cleared hour = dayAhead(OFFERS.formatted(6.5, "NYCA.THIRTY=140"));

        // Each MW under 160 swaps a $1 and a $2 MW for one at $6.50.
        assertThat(Stream.of("West", "City30", "City10").map(hour::schedule))
                .containsExactly(mw(0, 0, 80, 0, 0), mw(0, 0, 0, 0, 40), mw(0, 0, 0, 20, 0));
        assertThat(hour.at("/reserveCapPrices/NYCA")).isEqualTo(3.5);
        assertThat(List.of(hour.at("/prices/A/THIRTY"), hour.at("/prices/A/TEN"), hour.at("/prices/J/THIRTY")))
                .isEqualTo(mw(0, 4.5, 5.5));
    }

    @Test
    void withNoStatewideTargetThereIsNoCap() {
        assertThat(dayAhead(OFFERS.formatted(6.5, "")).schedule("City10")).containsOnly(0.0);
    }

    @Test
    void theCapGivesWayRatherThanLeaveTheCityShort() {
        Cleared hour = dayAhead(OFFERS.formatted(90, "NYCA.THIRTY=140"));

        assertThat(hour.at("/shortagesMw/NYC/THIRTY")).isZero();
        assertThat(hour.schedule("City30")).endsWith(60.0);
        assertThat(hour.at("/prices/J/THIRTY")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"2025, 200", "2026, 50"})
    void underTheRules2026LongIslandHoldsNoMoreThanItsOwnRequirement(String rules, double islandMw) {
        Cleared hour = dayAhead("rules " + rules + """

                Island K max=500 offline start=30 THIRTY=1
                West   A max=500 offline start=30 THIRTY=5
                target NYCA.THIRTY=200 LI.THIRTY=50
                """);

        assertThat(hour.schedule("Island")).endsWith(islandMw);
        assertThat(hour.at("/shortagesMw/NYCA/THIRTY")).isZero();
    }
}
