package org.headroom.uncertainty.history;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.RegionalMw;
import org.headroom.uncertainty.forecast.RegionalForecast;

/** One component's history in one hour, in each region, without the values that cannot be right. */
public final class RegionalHistory {
    private final HistoryHour statewide;
    private final boolean hasZones;
    private final RegionalForecast dayAhead;
    private final RegionalMw ahead60Mw;
    private final RegionalMw ahead30Mw;
    private final RegionalMw actualMw;

    public RegionalHistory(HistoryEntry entry) {
        statewide = entry.statewide().usable();
        hasZones = !entry.zonal().isEmpty();
        RegionalMw capacityMw = sums(entry.zonal(), HistoryField.CAPACITY_MW);
        dayAhead = new RegionalForecast(
                entry.key(),
                sums(entry.zonal(), HistoryField.DAY_AHEAD_MW),
                RegionalMw.of(region -> capacityMw.in(region) > 0 ? capacityMw.in(region) : Double.NaN));
        ahead60Mw = sums(entry.zonal(), HistoryField.AHEAD_60_MW);
        ahead30Mw = sums(entry.zonal(), HistoryField.AHEAD_30_MW);
        actualMw = sums(entry.zonal(), HistoryField.ACTUAL_MW);
    }

    private RegionalMw sums(ZonalHistory zonal, HistoryField field) {
        double statewideMw = requireNonNullElse(field.of(statewide), Double.NaN);
        return RegionalMw.of(
                region -> region == Region.NYCA ? statewideMw : zonal.totalMw(statewide.component(), field, region));
    }

    public static List<RegionalForecast> dayAheadOf(List<RegionalHistory> rows) {
        return rows.stream().map(RegionalHistory::dayAhead).toList();
    }

    public HistoryHour statewide() {
        return statewide;
    }

    public RegionalForecast dayAhead() {
        return dayAhead;
    }

    public RegionalMw actualMw() {
        return actualMw;
    }

    /** Whether it is wind or solar that is known only statewide, so that nothing can be said of the region's part. */
    public boolean cannotBePlacedIn(Region region) {
        return region != Region.NYCA && !hasZones && statewide.component().isRenewable();
    }

    /** NaN unless the region has its day-ahead forecast, the horizon's and its actual. */
    public double errorMw(Region region, Horizon horizon) {
        RegionalMw forecastMw = switch (horizon) {
            case DAY_AHEAD -> dayAhead.mw();
            case AHEAD_60 -> ahead60Mw;
            case AHEAD_30 -> ahead30Mw;
        };
        return dayAhead.mw().isKnownIn(region)
                ? statewide.component().errorMw(forecastMw.in(region), actualMw.in(region))
                : Double.NaN;
    }
}
