package org.headroom.market.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.headroom.grid.Names;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceBatch;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.service.OfferService;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.service.Receipt;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Hourly offers, and the table of resources that make them. */
@RestController
@Tag(name = "Offers")
class OfferController {
    private final OfferService offers;

    OfferController(OfferService offers) {
        this.offers = offers;
    }

    /**
     * Store offers. A row replaces the whole offer of its resource, market and hour. The earlier offer is kept, for asOf.
     *
     * @return What was stored.
     */
    @PostMapping("/offers")
    Receipt postOffers(Table<Offer> table, IdempotencyKey key) {
        return key.once(table.upload()::digest, Receipt.class, () -> offers.store(table));
    }

    /**
     * List offers. Rows come by hour, market and resource.
     *
     * @param market Only this market.
     * @param resource Only the resource of this name.
     * @param asOf The offers as they stood at this instant, epoch milliseconds or end of a market day. By default, now.
     * @return A page of rows.
     */
    @GetMapping("/offers")
    Page<Offer> listOffers(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable Market market,
            @RequestParam(required = false) @Nullable String resource,
            @RequestParam(required = false) @Nullable String asOf,
            @ParameterObject PageQuery page) {
        if (resource != null) {
            Names.requireName("resource", resource);
        }
        return offers.listOffers(
                period.period().wholeHours(), market, resource, PeriodQuery.moment("asOf", asOf), page);
    }

    /**
     * Store resources. A row fills or replaces the values that it gives for its resource, and leaves the others.
     *
     * @param replace With true, a row replaces all that is stored for its resource, which clears the values that it leaves out.
     * @return What was stored.
     */
    @PostMapping("/resources")
    Receipt postResources(
            Table<ResourceParameters> table,
            @RequestParam(defaultValue = "false") boolean replace,
            IdempotencyKey key) {
        ResourceBatch batch = new ResourceBatch();
        Table.Reading reading = table.forEach(batch::add);
        return key.once(
                table.upload()::digest, Receipt.class, () -> Receipt.of(reading, null, offers.store(batch, replace)));
    }

    /**
     * List resources. Rows come by name.
     *
     * @param zone Only those in these zones. Repeat it for several.
     * @param asOf The table as it stood at this instant, epoch milliseconds or end of a market day. By default, now.
     * @return A page of rows.
     */
    @GetMapping("/resources")
    Page<ResourceParameters> listResources(
            @RequestParam(required = false) @Nullable List<Zone> zone,
            @RequestParam(required = false) @Nullable String asOf,
            @ParameterObject PageQuery page) {
        return offers.listResources(row -> Filters.allow(zone, row.zone()), PeriodQuery.moment("asOf", asOf), page);
    }
}
