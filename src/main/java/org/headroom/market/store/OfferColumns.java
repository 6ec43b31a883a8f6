package org.headroom.market.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.market.Market;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.OperatingMode;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;

/** An offer as a row of the offer table. */
final class OfferColumns {
    static final List<String> KEY = List.of("hour_beginning", "market", "resource");
    static final List<String> TERMS = List.of(
            "mode",
            "min_mw",
            "max_mw",
            "min_gen_dollars_per_hour",
            "startup_dollars",
            "block_up_to_mw",
            "block_price",
            "spin_price",
            "ten_price",
            "thirty_price",
            "regulation_mw",
            "regulation_capacity_price",
            "regulation_movement_price");

    private OfferColumns() {}

    /** The key, and then the terms. */
    static BinaryCopy write(Offer offer, BinaryCopy row) {
        List<EnergyBlock> blocks = requireNonNullElse(offer.energyOffer(), List.of());
        return row.timestamp(offer.hourBeginning())
                .text(offer.market().name())
                .text(offer.resource())
                .text(offer.modeOrDefault().name())
                .float8(offer.minMw())
                .float8(offer.maxMw())
                .float8(offer.minGenDollarsPerHour())
                .float8(offer.startupDollars())
                .float8Array(blocks.stream().mapToDouble(EnergyBlock::upToMw).toArray())
                .float8Array(blocks.stream().mapToDouble(EnergyBlock::price).toArray())
                .float8(offer.spinPrice())
                .float8(offer.tenPrice())
                .float8(offer.thirtyPrice())
                .float8(offer.regulationMw())
                .float8(offer.regulationCapacityPrice())
                .float8(offer.regulationMovementPrice());
    }

    static Offer read(ResultSet row) throws SQLException {
        double[] upToMw = Columns.doubles(row, "block_up_to_mw");
        double[] prices = Columns.doubles(row, "block_price");
        return new Offer(
                Market.valueOf(row.getString("market")),
                Columns.instant(row, "hour_beginning"),
                row.getString("resource"),
                OperatingMode.valueOf(row.getString("mode")),
                Columns.optionalDouble(row, "min_mw"),
                row.getDouble("max_mw"),
                Columns.optionalDouble(row, "min_gen_dollars_per_hour"),
                Columns.optionalDouble(row, "startup_dollars"),
                IntStream.range(0, upToMw.length)
                        .mapToObj(i -> new EnergyBlock(upToMw[i], prices[i]))
                        .toList(),
                Columns.optionalDouble(row, "spin_price"),
                Columns.optionalDouble(row, "ten_price"),
                Columns.optionalDouble(row, "thirty_price"),
                Columns.optionalDouble(row, "regulation_mw"),
                Columns.optionalDouble(row, "regulation_capacity_price"),
                Columns.optionalDouble(row, "regulation_movement_price"));
    }
}
