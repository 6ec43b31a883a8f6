package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.headroom.capacity.auction.AuctionArea;
import org.headroom.capacity.auction.ConsumerImpact;
import org.headroom.capacity.auction.ImpactRow;
import org.headroom.capacity.auction.MarketArea;
import org.headroom.capacity.auction.SpotAuction;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.CapacityCost;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.testing.Messages;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs, spot prices and consumers' costs for a state of 1,000 MW with a city of 400, worked on paper. */
class CapacityPricesTest {

    private static AuctionArea area(
            String name, @Nullable String parent, double requirementMw, double referencePrice, double supplyMw) {
        return new AuctionArea(name, parent, requirementMw, referencePrice, 15.0, 1.2, supplyMw, null, null);
    }

    /** Each curve falls from its reference price at the requirement to zero at 20% more. */
    @ParameterizedTest
    @CsvSource({"420, 9, 9", "470, 4, 1.5", "300, 15, 15", "500, 4, 0"})
    void aLocalitysPriceIsOnItsCurveAndNeverUnderTheStates(double citySupplyMw, double price, double curvePrice) {
        SpotAuction auction = SpotAuction.clear(
                List.of(area("State", null, 1_000, 8, 1_100), area("City", "State", 400, 12, citySupplyMw)), null);

        assertThat(auction.areas().get(1).price()).isEqualTo(price);
        assertThat(auction.areas().get(1).curvePrice()).isEqualTo(curvePrice);
        assertThat(auction.costMillions())
                .isCloseTo((price * citySupplyMw + 4 * (1_100 - citySupplyMw)) / 1_000, within(1e-9));
        assertThat(auction.warnings()).isEmpty();
    }

    @Test
    void areasWithNoParentAreMarketsOfTheirOwn() {
        SpotAuction auction = SpotAuction.clear(
                List.of(area("State", null, 1_000, 8, 1_100), area("City", null, 400, 12, 470)), null);

        assertThat(auction.areas().get(1).price()).isEqualTo(1.5);
        assertThat(Messages.codes(auction.warnings())).containsExactly("SEVERAL_MARKETS");
    }

    /** The city holds 320 + 10 MW at $133 a kW. The state holds 1,200 + 20 MW at $102, and pays for the other 890. */
    @Test
    void eachAreaPaysItsNetConeOnItsQuantityLessItsChildrens() {
        Locality city = new Locality(
                "City",
                List.of("J"),
                400,
                10.0,
                null,
                null,
                null,
                List.of(new NetCone.NetConePoint(300, 130), new NetCone.NetConePoint(400, 140)),
                null,
                0.8);
        NetCone state = new NetCone(null, new NetCone.NetConeBasis(1_000, 120, List.of(46.0, 43.0, 40.0, 37.0, 34.0)));
        Areas areas = new Areas(new Areas.State(0.2, 1_000, 20, state), List.of(city));

        CapacityCost cost = areas.cost(areas.requirementsAsGiven());

        assertThat(cost.areas())
                .extracting(CapacityCost.AreaCost::dollarsPerKwYear, CapacityCost.AreaCost::paidForMw)
                .containsExactly(tuple(133.0, 330.0), tuple(102.0, 890.0));
        assertThat(cost.areas()).extracting(CapacityCost.AreaCost::costMillions).containsExactly(43.89, 90.78);
        assertThat(cost.costMillions()).isEqualTo(134.67);
        assertThat(Messages.codes(cost.warnings())).containsExactly("BEYOND_CURVE");
        assertThat(areas.marginalCost(areas.requirementsAsGiven(), 0))
                .isCloseTo((133 + 330 * 0.1 - 102) / 1_000, within(1e-12));
    }

    /**
     * With a tenth derated, the state needs 1,080 MW and has 1,188, so its price is $4. The city has 316.8 MW: at an LCR of 0.8 that is 10% over and
     * costs $6, and at 0.88 it costs $12. Its load buys those, and the other 158.4 MW of its 40% of the state's supply at $4.
     */
    @Test
    void aHigherLcrRaisesWhatTheCitysLoadPaysForTodaysSupply() {
        ConsumerImpact impact = new ConsumerImpact(
                List.of(marketArea("State", null, 1_000, 8, 1_188), marketArea("City", "State", 400, 12, 316.8)));

        List<ImpactRow> rows = impact.between(
                impact.requirementsMw(0.2, Map.of("City", 0.8)), impact.requirementsMw(0.2, Map.of("City", 0.88)));

        assertThat(rows)
                .filteredOn(row -> row.season() == ImpactRow.Span.YEAR)
                .extracting(
                        ImpactRow::part,
                        ImpactRow::priceBefore,
                        ImpactRow::priceAfter,
                        ImpactRow::capacityCostBeforeMillions,
                        ImpactRow::consumerCostBeforeMillions,
                        ImpactRow::consumerCostChangeMillions)
                .containsExactly(
                        tuple("Rest of State", 4.0, 4.0, 41.8176, 34.2144, 0.0),
                        tuple("City", 6.0, 12.0, 22.8096, 30.4128, 22.8096),
                        tuple("Total", null, null, 64.6272, 64.6272, 22.8096));
    }

    /** The state must install 1,200 MW. Its curve falls from $8 to zero over 20%, so 60 MW more gives $6 and 15% more gives $2. */
    @Test
    void inTheLongRunSupplyFollowsTheRequirement() {
        MarketArea.Season season = new MarketArea.Season(8, 15, 0.1, null, 0.15, null, null);
        ConsumerImpact impact =
                new ConsumerImpact(List.of(new MarketArea("State", null, null, 1_000, 1.2, 60.0, season, season)));
        Map<String, Double> requirementsMw = impact.requirementsMw(0.2, Map.of());

        assertThat(impact.between(requirementsMw, requirementsMw))
                .filteredOn(row -> row.season() == ImpactRow.Span.SUMMER && row.priceBefore() != null)
                .extracting(ImpactRow::priceBefore, ImpactRow::capacityCostBeforeMillions)
                .containsExactly(tuple(6.0, 40.824), tuple(2.0, 14.904));
    }

    private static MarketArea marketArea(
            String name, @Nullable String parent, double peakMw, double referencePrice, double supplyMw) {
        MarketArea.Season season = new MarketArea.Season(referencePrice, 15, 0.1, supplyMw, null, null, null);
        return new MarketArea(name, parent, null, peakMw, 1.2, null, season, season);
    }
}
