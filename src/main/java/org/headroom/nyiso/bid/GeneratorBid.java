package org.headroom.nyiso.bid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.OperatingMode;
import org.headroom.nyiso.layout.RowIssue;
import org.jspecify.annotations.Nullable;

/** Reads one line of {@code genbids} as an offer. NYISO does not define the columns, so docs/how-to/replays.md states each reading. */
final class GeneratorBid {
    private final GenBids.Line line;
    private final Set<RowIssue> issues = EnumSet.noneOf(RowIssue.class);

    GeneratorBid(GenBids.Line line) {
        this.line = line;
        if (line.duration() != 1) {
            throw new InvalidValueException("duration", "Only offers for one hour can be read.");
        } else if (line.curveFormat() != null && !line.curveFormat().equalsIgnoreCase("CURVE")) {
            throw new InvalidValueException("curveFormat", "Only the format CURVE can be read.");
        }
    }

    /** What {@link #offer} had to interpret. */
    Set<RowIssue> issues() {
        return issues;
    }

    Offer offer() {
        double minMw = requireNonNullElse(line.minMw(), 0.0);
        List<EnergyBlock> blocks = Fields.map(
                "energyOffer",
                requireNonNullElse(line.energyOffer(), List.of()),
                point -> new EnergyBlock(point.mw(), point.price()));
        if (minMw < 0) {
            // Pumping is a commitment of its own. As one block, the unit pumps whenever the LBMP is under what it would
            // pay.
            issues.add(RowIssue.PUMPING);
            double price = Quantities.round(requireNonNullElse(line.minGenDollarsPerHour(), 0.0) / minMw);
            List<EnergyBlock> bid = new ArrayList<>(List.of(new EnergyBlock(0, price)));
            blocks.stream().filter(block -> block.upToMw() > 0).forEach(bid::add);
            return offer(line.generator() + " pumping", minMw, null, bid);
        } else if (blocks.isEmpty() && line.regulationMw() != null && line.regulationMw() > 0 && minMw == 0) {
            // Regulation needs as much range below the schedule as above it.
            issues.add(RowIssue.REGULATION_ONLY);
            return offer(line.generator(), -line.regulationMw(), null, List.of(new EnergyBlock(0, 0)));
        }
        note(RowIssue.NO_CAPACITY, line.maxMw() == 0);
        note(
                RowIssue.CURVE_PAST_UPPER_LIMIT,
                !blocks.isEmpty() && blocks.get(blocks.size() - 1).upToMw() > line.maxMw());
        note(RowIssue.CURVE_BELOW_MINIMUM, !blocks.isEmpty() && blocks.get(0).upToMw() <= minMw);
        double lowerLimitMw = switch (mode()) {
            case SELF_COMMITTED_FIXED -> selfScheduleMw();
            case SELF_COMMITTED_FLEXIBLE -> Math.max(minMw, selfScheduleMw());
            case ISO_COMMITTED_FLEXIBLE, ISO_COMMITTED_FIXED -> minMw;
        };
        return offer(line.generator(), lowerLimitMw, line.minGenDollarsPerHour(), blocks);
    }

    private Offer offer(String resource, double minMw, @Nullable Double minGenDollars, List<EnergyBlock> blocks) {
        note(
                RowIssue.TWO_THIRTY_MINUTE_PRICES,
                line.thirtyPrice() != null
                        && line.offlineThirtyPrice() != null
                        && !line.thirtyPrice().equals(line.offlineThirtyPrice()));
        note(
                RowIssue.RESERVE_MW_GIVEN,
                line.spinMw() != null
                        || line.tenMw() != null
                        || line.thirtyMw() != null
                        || line.offlineThirtyMw() != null);
        return new Offer(
                line.market() == GenBids.BidMarket.DAM ? Market.DAY_AHEAD : Market.REAL_TIME,
                line.hourBeginning(),
                resource,
                mode(),
                minMw,
                line.maxMw(),
                minGenDollars,
                requireNonNullElse(line.startsFree(), false) ? 0.0 : null,
                blocks,
                line.spinPrice(),
                line.tenPrice(),
                Fields.latest(line.offlineThirtyPrice(), line.thirtyPrice()),
                line.regulationMw(),
                line.regulationCapacityPrice(),
                line.regulationMovementPrice());
    }

    private OperatingMode mode() {
        return switch (line.scheduleType()) {
            case 3 -> OperatingMode.ISO_COMMITTED_FLEXIBLE;
            case 4 -> OperatingMode.SELF_COMMITTED_FLEXIBLE;
            case 5 -> OperatingMode.SELF_COMMITTED_FIXED;
            case 6 -> OperatingMode.ISO_COMMITTED_FIXED;
            default -> throw new InvalidValueException("scheduleType", "Only the schedule types 3 to 6 can be read.");
        };
    }

    private double selfScheduleMw() {
        List<GenBids.Quarter> quarters = requireNonNullElse(line.selfSchedule(), List.of());
        DoubleSummaryStatistics mw = quarters.stream()
                .map(GenBids.Quarter::selfMw)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (mw.getCount() == 0 || mw.getMin() < 0) {
            throw new InvalidValueException(
                    "selfSchedule/0/selfMw", "A self-committed offer needs a schedule of 0 MW or more.");
        }
        note(RowIssue.SELF_SCHEDULE_VARIES, mw.getMin() < mw.getMax());
        note(RowIssue.SELF_SCHEDULE_ABOVE_LIMIT, Quantities.round(mw.getAverage()) > line.maxMw());
        note(
                RowIssue.SELF_SCHEDULE_STAMPS_DIFFER,
                quarters.stream()
                        .anyMatch(quarter -> quarter.start() != null
                                && !MarketClock.hourOf(quarter.start()).equals(line.hourBeginning())));
        return Math.min(Quantities.round(mw.getAverage()), line.maxMw());
    }

    private void note(RowIssue issue, boolean applies) {
        if (applies) {
            issues.add(issue);
        }
    }
}
