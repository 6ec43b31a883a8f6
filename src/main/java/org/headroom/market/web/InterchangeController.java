package org.headroom.market.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Warning;
import org.headroom.market.proxy.ProxyBus;
import org.headroom.market.proxy.ProxyPrice;
import org.headroom.market.proxy.ProxyPricing;
import org.headroom.market.proxy.ProxyQuote;
import org.headroom.market.settlement.DirectDelivery;
import org.headroom.market.settlement.EmergencyBill;
import org.headroom.market.settlement.EmergencyCharge;
import org.headroom.market.settlement.ThirdPartyDelivery;
import org.headroom.platform.list.Listing;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Table;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Prices and charges at New York's borders. Nothing is stored. */
@RestController
@Tag(name = "Interchange")
class InterchangeController {
    /**
     * What the buyer of emergency energy owes. Each total is the exact sum of its intervals.
     *
     * @param energyDollars The energy charges.
     * @param transmissionDollars The transmission charges.
     * @param totalDollars The two together.
     * @param items Each interval's charges, in time order.
     * @param warnings What was assumed in reading the rows.
     */
    record EmergencyCharges(
            BigDecimal energyDollars,
            BigDecimal transmissionDollars,
            BigDecimal totalDollars,
            List<EmergencyCharge> items,
            List<Warning> warnings)
            implements Listing<EmergencyCharge> {}

    private final ProxyPricing proxies;

    InterchangeController(JsonMapper json) throws IOException {
        proxies = new ProxyPricing(List.of(
                json.readValue(new ClassPathResource("proxy-buses.json").getContentAsByteArray(), ProxyBus[].class)));
    }

    /**
     * List the proxy buses. The buses and their classes are from NYISO's 2025 pricing course.
     *
     * @return A page of rows.
     */
    @GetMapping("/proxy-buses")
    Page<ProxyBus> listProxyBuses(@ParameterObject PageQuery page) {
        return page.page(proxies.buses());
    }

    /**
     * Price proxy buses in real time. Takes up to 200,000 rows.
     *
     * @return A price for each row, in the same order.
     */
    @PostMapping("/proxy-prices")
    Page<ProxyPrice> showProxyPrices(Table<ProxyQuote> table) {
        List<ProxyPrice> prices = new ArrayList<>();
        Table.Reading reading = table.forEach(quote -> {
            if (prices.size() == PageQuery.MAX_LIMIT) {
                throw new ProblemException(
                        ProblemType.TOO_LARGE, "There are over " + PageQuery.MAX_LIMIT + " rows. Split them.");
            }
            prices.add(proxies.price(quote));
        });
        return Page.whole(prices, reading.warnings());
    }

    /**
     * Charge for emergency energy from New York's own resources. Energy is charged at 110% of its cost.
     *
     * @return The charges.
     */
    @PostMapping("/emergency-energy/direct")
    EmergencyCharges showDirectCharges(Table<DirectDelivery> table) {
        return bill(table, DirectDelivery::charge);
    }

    /**
     * Charge for emergency energy wheeled from a third party. The buyer pays the supplier's price, and the rise in LBMP across New York.
     *
     * @return The charges.
     */
    @PostMapping("/emergency-energy/third-party")
    EmergencyCharges showThirdPartyCharges(Table<ThirdPartyDelivery> table) {
        return bill(table, ThirdPartyDelivery::charge);
    }

    private static <T extends Record> EmergencyCharges bill(Table<T> table, Function<T, EmergencyCharge> charge) {
        EmergencyBill bill = new EmergencyBill();
        Table.Reading reading = table.forEach(delivery -> bill.add(charge.apply(delivery)));
        return new EmergencyCharges(
                bill.sum(EmergencyCharge::energyDollars),
                bill.sum(EmergencyCharge::transmissionDollars),
                bill.sum(EmergencyCharge::totalDollars),
                bill.charges(),
                reading.warnings());
    }
}
