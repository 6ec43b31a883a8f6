package org.headroom.market.posted;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.jspecify.annotations.Nullable;

/**
 * One requirement's shadow price in one interval, recovered from posted prices.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param region The reserve region. Never LI, whose own prices are not posted.
 * @param product The reserve product.
 * @param shadowPrice In $/MWh, good to two cents.
 * @param breaksCascade Whether the interval has a posted price that its shadow prices miss by over a cent. If so, do not trust them.
 * @param breach The first such price, in words.
 */
public record ShadowPriceRow(
        Instant start,
        double minutes,
        Region region,
        ReserveProduct product,
        double shadowPrice,
        boolean breaksCascade,
        @Nullable String breach) {
    public static List<ShadowPriceRow> of(PostedInterval interval) {
        Cascade cascade = Cascade.of(interval.prices());
        List<ShadowPriceRow> rows = new ArrayList<>();
        cascade.shadowPrices()
                .forEach((region, prices) -> prices.forEach((product, price) -> rows.add(new ShadowPriceRow(
                        interval.start(),
                        interval.minutes(),
                        region,
                        product,
                        price,
                        cascade.breach() != null,
                        cascade.breach()))));
        return rows;
    }
}
