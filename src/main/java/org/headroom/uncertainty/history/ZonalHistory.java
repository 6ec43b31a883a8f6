package org.headroom.uncertainty.history;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ZonalMw;

/**
 * One component's history in one hour, in the zones that have any.
 *
 * @param fields only those that some zone has
 */
public record ZonalHistory(Map<HistoryField, ZonalMw> fields) {
    public static final ZonalHistory NONE = new ZonalHistory(Map.of());

    public static ZonalHistory of(Function<HistoryField, ZonalMw> values) {
        Map<HistoryField, ZonalMw> fields = new EnumMap<>(HistoryField.class);
        for (HistoryField field : HistoryField.ALL) {
            ZonalMw mw = values.apply(field);
            if (!mw.isEmpty()) {
                fields.put(field, mw);
            }
        }
        return fields.isEmpty() ? NONE : new ZonalHistory(fields);
    }

    public ZonalMw get(HistoryField field) {
        return fields.getOrDefault(field, ZonalMw.NONE);
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    public boolean has(Zone zone) {
        for (ZonalMw mw : fields.values()) {
            if (mw.has(zone)) {
                return true;
            }
        }
        return false;
    }

    public ZonalHistory with(HistoryField changed, ZonalMw mw) {
        return of(field -> field == changed ? mw : get(field));
    }

    /** Takes the values that the later one gives, and keeps the others. */
    ZonalHistory revisedBy(ZonalHistory later) {
        return later.isEmpty() ? this : of(field -> get(field).revisedBy(later.get(field)));
    }

    /**
     * The region's sum, or NaN if it is not known. Load needs every zone. Wind or solar needs each zone that has any value in the hour, or
     * a forecast and its actual could be sums over different zones.
     */
    double totalMw(Component component, HistoryField field, Region region) {
        ZonalMw mw = get(field);
        if (isEmpty()) {
            return Double.NaN;
        } else if (!component.isRenewable()) {
            return mw.totalIfComplete(region);
        }
        for (Zone zone : region.zones()) {
            if (!mw.has(zone) && has(zone)) {
                return Double.NaN;
            }
        }
        return mw.total(region);
    }
}
