package org.headroom.uncertainty.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.StoredZones;
import org.headroom.uncertainty.ZonalMw;
import org.jspecify.annotations.Nullable;

/** Conversions between zonal MW and a column's array. */
final class ZonalColumns {
    private ZonalColumns() {}

    static ZonalMw read(ResultSet row, String column) throws SQLException {
        double[] stored = Columns.optionalDoubles(row, column);
        return stored == null ? ZonalMw.NONE : ZonalMw.of(zone -> stored[StoredZones.position(zone)]);
    }

    static double[] pack(ZonalMw mw) {
        return StoredZones.pack(mw::get);
    }

    /** Null where no zone has a value, which saves the array's space. */
    static double @Nullable [] packIfAny(ZonalMw mw) {
        return mw.isEmpty() ? null : pack(mw);
    }
}
