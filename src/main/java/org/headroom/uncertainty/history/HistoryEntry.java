package org.headroom.uncertainty.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.headroom.grid.Fields;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.ZonalMw;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one component in one hour. A statewide value that was not given is the sum of the zones, and follows them.
 *
 * @param actualSampled whether the actual was averaged from five-minute readings, and so yields to an hourly figure
 */
public record HistoryEntry(HistoryHour statewide, ZonalHistory zonal, boolean actualSampled) {
    /** Values and their sums are rounded to a watt. */
    public static final double SAME_MW = 1e-5;

    public static HistoryEntry none(ComponentHour key) {
        return new HistoryEntry(HistoryHour.none(key), ZonalHistory.NONE, false);
    }

    public static HistoryEntry of(HistoryHour row) {
        Zone zone = row.zone();
        return zone == null
                ? new HistoryEntry(row, ZonalHistory.NONE, false)
                : new HistoryEntry(
                        HistoryHour.none(row.key()),
                        ZonalHistory.of(field -> ZonalMw.NONE.with(zone, field.of(row))),
                        false);
    }

    public ComponentHour key() {
        return statewide.key();
    }

    public boolean hasNoValue() {
        return statewide.hasNoValue() && zonal.isEmpty();
    }

    /** The zone's row, or with none the state's. It may have no value. */
    public HistoryHour row(@Nullable Zone zone) {
        return zone == null
                ? statewide
                : HistoryHour.of(key(), zone, field -> zonal.get(field).get(zone));
    }

    /** The state's row and then the zones', of those that have a value. */
    public List<HistoryHour> rows() {
        List<HistoryHour> rows = new ArrayList<>();
        if (!statewide.hasNoValue()) {
            rows.add(statewide);
        }
        if (!zonal.isEmpty()) {
            Zone.ALL.stream().filter(zonal::has).map(this::row).forEach(rows::add);
        }
        return rows;
    }

    /** Takes the values that the later entry gives and keeps the others, with statewide sums brought up to date. */
    public HistoryEntry revisedBy(HistoryEntry later) {
        HistoryEntry given = outranks(later) ? later.without(HistoryField.ACTUAL_MW) : later;
        return withZones(zonal.revisedBy(given.zonal)).joinedWith(given);
    }

    /** Like {@link #revisedBy}, for two parts of one request. Nothing is added up, as more zones may follow. */
    HistoryEntry joinedWith(HistoryEntry later) {
        HistoryEntry given = outranks(later) ? later.without(HistoryField.ACTUAL_MW) : later;
        boolean givesActual = given.statewide.actualMw() != null
                || !given.zonal.get(HistoryField.ACTUAL_MW).isEmpty();
        return new HistoryEntry(
                HistoryHour.of(key(), null, field -> Fields.latest(field.of(statewide), field.of(given.statewide))),
                zonal.revisedBy(given.zonal),
                givesActual ? given.actualSampled : actualSampled);
    }

    private boolean outranks(HistoryEntry later) {
        return later.actualSampled && !actualSampled && statewide.usable().actualMw() != null;
    }

    /** Without the field, in the state and in every zone. */
    public HistoryEntry without(HistoryField field) {
        return new HistoryEntry(
                statewide.with(field, null),
                zonal.with(field, ZonalMw.NONE),
                actualSampled && field != HistoryField.ACTUAL_MW);
    }

    /** Without those values of those zones. A sum of wind or solar that has lost a zone is that of the others. */
    public HistoryEntry without(Collection<HistoryField> fields, Collection<Zone> zones) {
        return withZones(ZonalHistory.of(field -> {
            ZonalMw rest = zonal.get(field);
            for (Zone zone : fields.contains(field) ? zones : List.<Zone>of()) {
                rest = rest.without(zone);
            }
            return rest;
        }));
    }

    private HistoryEntry withZones(ZonalHistory changed) {
        if (changed.equals(zonal)) {
            return this;
        }
        HistoryHour sums =
                HistoryHour.of(key(), null, field -> isSumOfZones(field) ? sum(changed, field) : field.of(statewide));
        return new HistoryEntry(sums, changed, actualSampled);
    }

    private boolean isSumOfZones(HistoryField field) {
        Double mw = field.of(statewide.usable());
        Double sum = sum(zonal, field);
        return mw == null || (sum != null && Math.abs(mw - sum) < SAME_MW);
    }

    /** Load in all eleven zones is the state's too, where that is not given beside it. */
    HistoryEntry withStatewideLoad() {
        return new HistoryEntry(
                HistoryHour.of(key(), null, field -> Fields.latest(sum(zonal, field), field.of(statewide))),
                zonal,
                actualSampled);
    }

    private @Nullable Double sum(ZonalHistory zones, HistoryField field) {
        double mw = zones.totalMw(statewide.component(), field, Region.NYCA);
        return Double.isNaN(mw) ? null : Quantities.round(mw);
    }
}
