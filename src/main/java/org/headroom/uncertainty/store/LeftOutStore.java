package org.headroom.uncertainty.store;

import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.platform.database.Columns;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** Why values that were sent are not stored. A note outlives a later, valid value, so readers look for one only at a gap. */
@Repository
public class LeftOutStore {
    private final JdbcOperations jdbc;

    LeftOutStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** Of two findings for one value, the later is kept. */
    public void put(List<Finding> findings) {
        if (findings.isEmpty()) {
            return;
        }
        jdbc.update(
                """
                insert into left_out_value
                select distinct on (1, 2, 3, 4) to_timestamp(second), component, field, zone, fault
                from unnest(?::bigint[], ?::text[], ?::text[], ?::text[], ?::text[]) with ordinality as finding (second, component, field, zone, fault, position)
                order by 1, 2, 3, 4, position desc
                on conflict (hour_beginning, component, field, zone) do update set fault = excluded.fault
                """,
                findings.stream()
                        .mapToLong(finding -> finding.key().hour().getEpochSecond())
                        .toArray(),
                texts(findings, finding -> finding.key().component().name()),
                texts(findings, Finding::field),
                texts(
                        findings,
                        finding -> finding.zone() == null ? "" : finding.zone().name()),
                texts(findings, finding -> finding.fault().name()));
    }

    public List<Finding> find(Period period) {
        return jdbc.query(
                "select * from left_out_value where hour_beginning >= ? and hour_beginning < ?",
                (row, number) -> new Finding(
                        ForecastStore.key(row),
                        row.getString("field"),
                        row.getString("zone").isEmpty() ? null : Zone.valueOf(row.getString("zone")),
                        DataFault.valueOf(row.getString("fault")),
                        null),
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()));
    }

    private static String[] texts(List<Finding> findings, Function<Finding, String> text) {
        return findings.stream().map(text).toArray(String[]::new);
    }
}
