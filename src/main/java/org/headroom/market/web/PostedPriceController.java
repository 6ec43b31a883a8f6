package org.headroom.market.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.Predicate;
import org.headroom.market.Market;
import org.headroom.market.MarketProduct;
import org.headroom.market.posted.PostedPriceRow;
import org.headroom.market.posted.ShadowPriceRow;
import org.headroom.market.service.PostedPriceService;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The energy, reserve and regulation prices that NYISO posted, as imported through /imports/nyiso. */
@RestController
@Tag(name = "Posted prices")
class PostedPriceController {
    private final PostedPriceService posted;

    PostedPriceController(PostedPriceService posted) {
        this.posted = posted;
    }

    /**
     * List posted prices. Rows come by time, zone and product.
     *
     * @param market Which market.
     * @return A page of rows.
     */
    @GetMapping("/posted-prices")
    Page<PostedPriceRow> listPostedPrices(
            @RequestParam @Parameter(example = "REAL_TIME") Market market,
            @ParameterObject PeriodQuery period,
            @ParameterObject RowFilter filter,
            @ParameterObject PageQuery page) {
        return posted.listPrices(market, period.period(), row -> filter.has(row.zone(), row.product()), page);
    }

    /**
     * List the shadow prices behind posted prices. Shadow prices are found by subtracting posted prices. Rows come by time, region and product.
     *
     * @param market Which market.
     * @param breaksCascade Only intervals that break the cascade, or only those that do not.
     * @return A page of rows.
     */
    @GetMapping("/posted-shadow-prices")
    Page<ShadowPriceRow> listPostedShadowPrices(
            @RequestParam @Parameter(example = "REAL_TIME") Market market,
            @ParameterObject PeriodQuery period,
            @ParameterObject RequirementFilter filter,
            @RequestParam(required = false) @Nullable Boolean breaksCascade,
            @ParameterObject PageQuery page) {
        Predicate<ShadowPriceRow> wanted = row -> filter.has(row.region(), MarketProduct.of(row.product()))
                && (breaksCascade == null || breaksCascade == row.breaksCascade());
        return posted.listShadowPrices(market, period.period(), wanted, page);
    }
}
