package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.lbmps;
import static org.headroom.market.Cleared.mw;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A price is that of the next MW, unless a penalty that nobody incurs would set it. */
class PriceRuleTest extends ClearingTest {

    @Test
    void loadEqualToAllCapacityTakesTheLastOffer() {
        Cleared hour = dayAhead("Cheap A max=50 energy=50@10 \n Unit A max=100 energy=100@30 \n load A=150");

        assertThat(hour.at("/lbmp/A")).isEqualTo(30);
        assertThat(hour.json().at("/lbmpCauses/A/resource").asString()).isEqualTo("Unit");
    }

    @Test
    void loadThatEndsOnARampLimitPaysTheOffersThatServedIt() {
        List<Cleared> hours =
                intervals(MarketSheet.dayAhead("""
                Base   A max=400 energy=400@10 up=1 initial=60
                Peaker A max=500 energy=500@30
                """ + MarketSheet.loads(60, "120 ~ change Peaker offline", "680")));

        assertThat(lbmps(hours)).isEqualTo(mw(10, 30));
    }

    @Test
    void loadThatRisesByExactlyTheRampIsPricedAtTheOneOffer() {
        assertThat(lbmps(intervals(MarketSheet.dayAhead(
                        "Base A max=600 energy=600@10 up=2" + MarketSheet.loads(60, "380", "500")))))
                .isEqualTo(mw(10, 10));
    }

    @Test
    void aTargetMetWithNothingToSpareTakesTheMarginalOffer() {
        Cleared hour = dayAhead("Unit A max=200 energy=200@20 rate=5 SPIN=4 \n load A=100 \n target NYCA.SPIN=50");

        assertThat(hour.at("/prices/A/SPIN")).isEqualTo(4);
        assertThat(hour.constraint("NYCA SPIN").at("/cause/offerPrice").doubleValue())
                .isEqualTo(4);
    }

    @Test
    void soDoesRegulation() {
        assertThat(dayAhead("Unit A max=200 energy=200@20 regulation=20@6+0.1 \n load A=100 \n target regulation=20")
                        .at("/regulation/capacityPrice"))
                .isEqualTo(6);
    }

    @Test
    void aFlowThatEndsOnItsLimitIsNotChargedTheOverloadPrice() {
        String path = "Unit A max=500 energy=500@20 \n path A J 100 100 300 \n load J=";

        assertThat(dayAhead(path + "100").at("/lbmp/J")).isEqualTo(20);
        assertThat(dayAhead(path + "101").at("/lbmp/J")).isEqualTo(320);
    }

    @Test
    void loadAtMinimumOutputTakesTheNextBlockOrWithNoneNothing() {
        Cleared stuck = dayAhead("Unit A min=50 max=50 \n load A=50");

        assertThat(dayAhead("Unit A min=50 max=90 energy=90@20 \n load A=50").at("/lbmp/A"))
                .isEqualTo(20);
        assertThat(stuck.at("/lbmp/A")).isZero();
        assertThat(stuck.json().at("/lbmpCauses/A/setBy").asString()).isEqualTo("NO_MARGINAL_OFFER");
    }

    @Test
    void aPenaltyThatIsIncurredStillSetsThePrice() {
        assertThat(dayAhead("Unit A max=100 energy=100@30 \n load A=100.01").at("/lbmp/A"))
                .isEqualTo(11_000);
    }
}
