package org.headroom.market.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.json.StoredForm;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The intervals of stored clearings, one row each. Lists find their keys first and read them as a page needs them. */
@Repository
public class IntervalStore {
    /** Identifies one stored interval. */
    public record IntervalKey(UUID clearing, long number, int position, Period period) {
        public Instant start() {
            return period.start();
        }
    }

    /** An interval's prices and shortages, with its clearing and the rules that it was cleared under. */
    public record StoredOutcome(UUID clearing, String rules, int rulesVersion, IntervalOutcome outcome) {}

    private static final int OUTCOMES_AT_A_TIME = 300;
    private static final StoredForm<IntervalOutcome> OUTCOME = StoredForm.of(IntervalOutcome.class);
    private static final List<String> COLUMNS =
            List.of("clearing", "position", "start_at", "end_at", "outcome", "schedule_slots", "schedule_mw");

    private final JdbcOperations bulk;
    private final JdbcClient jdbc;

    IntervalStore(JdbcOperations bulk, JdbcClient jdbc) {
        this.bulk = bulk;
        this.jdbc = jdbc;
    }

    void add(long clearing, List<ClearedInterval> intervals) {
        BinaryCopy.into(
                bulk,
                "clearing_interval",
                COLUMNS,
                IntStream.range(0, intervals.size()).boxed().toList(),
                (position, row) -> {
                    ClearedInterval interval = intervals.get(position);
                    StoredSchedules schedules = StoredSchedules.of(interval.schedules());
                    row.bigint(clearing)
                            .integer(position)
                            .timestamp(interval.outcome().start())
                            .timestamp(interval.outcome().end())
                            .text(OUTCOME.write(interval.outcome()))
                            .integerArray(schedules.slots())
                            .float8Array(schedules.mw());
                });
    }

    /** One clearing's intervals that touch the period, in time order. */
    public List<IntervalKey> ofClearing(long number, Period period) {
        return jdbc.sql("""
                select id, number, position, start_at, end_at from clearing join clearing_interval on clearing = number
                where number = ? and start_at < ? and end_at > ?
                order by start_at, position
                """)
                .params(number, Columns.timestamp(period.end()), Columns.timestamp(period.start()))
                .query(IntervalStore::key)
                .list();
    }

    /** For each start time in the period, the interval of the market's newest clearing that is not a rerun. */
    public List<IntervalKey> newest(Market market, Period period, long lastNumber) {
        // No interval lasts over a day, which lets the index on its start bound both ends.
        return jdbc.sql("""
                select distinct on (start_at) id, number, position, start_at, end_at from clearing join clearing_interval on clearing = number
                where market = :market and rerun_of is null and number <= :last
                  and start_at < :end and end_at > :start and start_at > :start - interval '24 hours'
                order by start_at, number desc, position desc
                """)
                .param("market", market.name())
                .param("last", lastNumber)
                .param("start", Columns.timestamp(period.start()))
                .param("end", Columns.timestamp(period.end()))
                .query(IntervalStore::key)
                .list();
    }

    /** Visits them in order, from one query. Only a few are in memory at a time. */
    @Transactional(readOnly = true)
    public void forEachOutcome(List<IntervalKey> keys, Consumer<StoredOutcome> visitor) {
        jdbc.sql("""
                        select id, rules_name, rules_version, outcome
                        from unnest(?::bigint[], ?::integer[]) with ordinality as wanted (clearing, position, place)
                        join clearing_interval using (clearing, position) join clearing on number = wanted.clearing
                        order by place
                        """)
                .withFetchSize(OUTCOMES_AT_A_TIME)
                .param(keys.stream().mapToLong(IntervalKey::number).toArray())
                .param(keys.stream().mapToInt(IntervalKey::position).toArray())
                .query(row -> {
                    visitor.accept(new StoredOutcome(
                            row.getObject("id", UUID.class),
                            row.getString("rules_name"),
                            row.getInt("rules_version"),
                            OUTCOME.read(row.getString("outcome"))));
                });
    }

    /** Reads a batch each time that the stream needs one, for a page that may want only the first few. */
    public Stream<StoredOutcome> outcomes(List<IntervalKey> keys) {
        return IntStream.iterate(0, first -> first < keys.size(), first -> first + OUTCOMES_AT_A_TIME)
                .boxed()
                .flatMap(first -> {
                    List<StoredOutcome> batch = new ArrayList<>();
                    forEachOutcome(keys.subList(first, Math.min(keys.size(), first + OUTCOMES_AT_A_TIME)), batch::add);
                    return batch.stream();
                });
    }

    public ClearedInterval interval(long number, int position, int resources) {
        return jdbc.sql("select * from clearing_interval where clearing = ? and position = ?")
                .params(number, position)
                .query((row, index) -> interval(row, resources))
                .single();
    }

    List<ClearedInterval> all(long number, int resources) {
        return jdbc.sql("select * from clearing_interval where clearing = ? order by position")
                .param(number)
                .query((row, index) -> interval(row, resources))
                .list();
    }

    /** Whose schedules the clearing's are, in their order. */
    public List<Seller> resources(long number) {
        return jdbc.sql("""
                select name, zone from clearing, unnest(resource_names, resource_zones) with ordinality as resource (name, zone, position)
                where number = ? order by position
                """)
                .param(number)
                .query((row, index) -> new Seller(row.getString("name"), Zone.valueOf(row.getString("zone"))))
                .list();
    }

    private ClearedInterval interval(ResultSet row, int resources) throws SQLException {
        return new ClearedInterval(
                OUTCOME.read(row.getString("outcome")),
                new StoredSchedules(Columns.integers(row, "schedule_slots"), Columns.doubles(row, "schedule_mw"))
                        .unpack(resources));
    }

    private static IntervalKey key(ResultSet row, int index) throws SQLException {
        return new IntervalKey(
                row.getObject("id", UUID.class),
                row.getLong("number"),
                row.getInt("position"),
                new Period(Columns.instant(row, "start_at"), Columns.instant(row, "end_at")));
    }
}
