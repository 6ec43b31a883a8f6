package org.headroom.capacity.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.YearMonth;
import java.util.List;
import org.headroom.capacity.auction.AuctionArea;
import org.headroom.capacity.auction.ImpactRow;
import org.headroom.capacity.auction.SpotAuction;
import org.headroom.capacity.obligation.Allocation;
import org.headroom.capacity.obligation.AreaRequirement;
import org.headroom.capacity.obligation.LoadShift;
import org.headroom.capacity.obligation.LseLoad;
import org.headroom.capacity.obligation.Obligation;
import org.headroom.capacity.obligation.ObligationArea;
import org.headroom.capacity.obligation.ShiftPayment;
import org.headroom.capacity.service.ConsumerImpactService;
import org.headroom.capacity.service.ImpactRequest;
import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Listing;
import org.headroom.platform.list.Page;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What requirements come to in the capacity market: prices, consumers' costs and obligations. Nothing is stored. */
@RestController
@Tag(name = "Capacity market")
class CapacityMarketController {
    /**
     * One month's auction.
     *
     * @param areas The state and its localities.
     * @param season The season whose demand curves apply, where the areas have seasonal ones.
     * @param month The auction's month, such as 2026-07, which gives the season. Give this or season.
     */
    record AuctionRequest(
            List<AuctionArea> areas,
            @Nullable CapabilityPeriod season,
            @Nullable String month) {}

    /**
     * One month's requirements, and who bears them.
     *
     * @param month The month, such as 2026-07.
     * @param areas The state and its localities.
     * @param loads Every load-serving entity's load. Together they must be the state's peak.
     * @param loadShifts Customers who moved during the month.
     */
    record ObligationRequest(
            String month,
            List<ObligationArea> areas,
            List<LseLoad> loads,
            @Nullable List<LoadShift> loadShifts) {}

    /**
     * Each entity's obligations. In each area they add up to its total exactly.
     *
     * @param requirements Each area's requirement, with the working.
     * @param items The obligations, by entity and area.
     * @param payments The payments for load shifts, by date.
     * @param warnings Warnings about the loads.
     */
    record Obligations(
            List<AreaRequirement> requirements,
            List<Obligation> items,
            List<ShiftPayment> payments,
            List<Warning> warnings)
            implements Listing<Obligation> {}

    private final ConsumerImpactService impacts;

    CapacityMarketController(ConsumerImpactService impacts) {
        this.impacts = impacts;
    }

    /**
     * Clear a spot auction. Each area's price is read off its demand curve, and is never under its parent's.
     *
     * @return The prices, and one month's cost.
     */
    @PostMapping("/spot-auctions")
    SpotAuction showSpotAuction(@RequestBody AuctionRequest request) {
        CapabilityPeriod season = request.month == null
                ? request.season
                : CapabilityPeriod.of(month(request.month).getMonth());
        if (request.season != null && request.season != season) {
            throw new InvalidValueException("season", "That month is in " + season + ". Give only one of the two.");
        }
        return SpotAuction.clear(request.areas, season);
    }

    /**
     * Compare what two sets of LCRs cost. Rows come by supply case, season and part of the state.
     *
     * @return The cost of capacity and the cost to consumers, under each.
     */
    @PostMapping("/consumer-impacts")
    Page<ImpactRow> showConsumerImpact(@RequestBody ImpactRequest request) {
        return impacts.compare(request);
    }

    /**
     * Work out load-serving entities' obligations. Follows Services Tariff 5.11.
     *
     * @return The unforced requirements, each entity's share and obligation, and the payments for load shifts.
     */
    @PostMapping("/capacity-obligations")
    Obligations showObligations(@RequestBody ObligationRequest request) {
        Allocation allocation = new Allocation(
                month(request.month), request.areas, request.loads, requireNonNullElse(request.loadShifts, List.of()));
        return new Obligations(
                allocation.requirements(), allocation.obligations(), allocation.payments(), allocation.warnings());
    }

    private static YearMonth month(String text) {
        if (!text.matches("(199|20\\d)\\d-(0[1-9]|1[0-2])")) {
            throw new InvalidValueException(
                    "month", InvalidValueException.quote(text) + " is not a month. Write it like 2026-07.");
        }
        return YearMonth.parse(text);
    }
}
