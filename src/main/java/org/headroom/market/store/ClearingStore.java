package org.headroom.market.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.dayahead.FleetState;
import org.headroom.market.dayahead.InitialState;
import org.headroom.market.rules.RuleSet;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.retention.Expiring;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Stores clearings and finds them again whole. */
@Repository
public class ClearingStore implements Expiring, Holdings {
    /** What a clearing was made from. */
    public record Inputs(
            MarketCase market,
            RuleSet ruleSet,
            @Nullable UncertaintySource uncertainty,
            @Nullable UUID rerunOf) {}

    private static final StoredForm<UncertaintySource> UNCERTAINTY = StoredForm.of(UncertaintySource.class);
    private static final StoredForm<InitialState[]> END_STATES = StoredForm.of(InitialState[].class);
    private static final StoredForm<Warning[]> WARNINGS = StoredForm.of(Warning[].class);

    private static final String SUMMARY = """
            id, number, recorded_at, market, rules_name, rules_version, rerun_of, first_start, last_end, intervals,
            recorded_by, cardinality(resource_names) as resources""";

    private final JdbcClient jdbc;
    private final IntervalStore intervals;
    private final Locks locks;

    ClearingStore(JdbcClient jdbc, IntervalStore intervals, Locks locks) {
        this.locks = locks;
        this.jdbc = jdbc;
        this.intervals = intervals;
    }

    /** Only a commitment has a state that it ends in. */
    @Transactional
    public StoredClearing add(Inputs inputs, ClearedMarket cleared, @Nullable FleetState end) {
        if (inputs.rerunOf() != null) {
            requireKept(inputs.rerunOf());
        }
        List<IntervalOutcome> outcomes =
                cleared.intervals().stream().map(ClearedInterval::outcome).toList();
        ClearingSummary summary = jdbc.sql("""
                insert into clearing (id, recorded_at, market, rules_name, rules_version, rerun_of, first_start, last_end,
                                      intervals, resource_names, resource_zones, uncertainty, warnings, request, recorded_by, end_states)
                values (gen_random_uuid(), clock_timestamp(), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                returning
                """ + SUMMARY)
                .param(inputs.market().market().name())
                .param(inputs.ruleSet().name())
                .param(inputs.ruleSet().version())
                .param(inputs.rerunOf())
                .param(Columns.timestamp(Collections.min(
                        outcomes.stream().map(IntervalOutcome::start).toList())))
                .param(Columns.timestamp(Collections.max(
                        outcomes.stream().map(IntervalOutcome::end).toList())))
                .param(outcomes.size())
                .param(cleared.resources().stream().map(Seller::name).toArray(String[]::new))
                .param(cleared.resources().stream()
                        .map(resource -> resource.zone().name())
                        .toArray(String[]::new))
                .param(inputs.uncertainty() == null ? null : UNCERTAINTY.write(inputs.uncertainty()))
                .param(WARNINGS.write(cleared.warnings().toArray(Warning[]::new)))
                .param(ClearingInputs.FORM.write(ClearingInputs.of(inputs.market(), inputs.ruleSet())))
                .param(Caller.name())
                .param(end == null ? null : END_STATES.write(end.all().toArray(InitialState[]::new)))
                .query(ClearingStore::summary)
                .single();
        intervals.add(summary.number(), cleared.intervals());
        return new StoredClearing(summary, inputs.uncertainty(), cleared);
    }

    private void requireKept(UUID id) {
        locks.acquireShared(LOCK);
        if (summary(id).isEmpty()) {
            throw new ProblemException(
                    ProblemType.NOT_FOUND, "The clearing " + id + " has just expired, and was removed.");
        }
    }

    public Optional<ClearingSummary> summary(UUID id) {
        return jdbc.sql("select " + SUMMARY + " from clearing where id = ?")
                .param(id)
                .query(ClearingStore::summary)
                .optional();
    }

    public StoredClearing load(ClearingSummary summary) {
        LargeWork.beginIfMany(summary.resources() * summary.intervals());
        List<Seller> resources = intervals.resources(summary.number());
        List<ClearedInterval> cleared = intervals.all(summary.number(), resources.size());

        return new StoredClearing(
                summary,
                uncertainty(summary.id()).orElse(null),
                new ClearedMarket(
                        resources, cleared, warnings(summary.number()).getOrDefault(summary.number(), List.of())));
    }

    /** By number, for those of the clearings that have any. */
    public SortedMap<Long, List<Warning>> warnings(long... numbers) {
        SortedMap<Long, List<Warning>> warnings = new TreeMap<>();
        jdbc.sql("select number, warnings from clearing where number = any(?) ")
                .param(numbers)
                .query(row -> {
                    List<Warning> found = List.of(WARNINGS.read(row.getString(2)));
                    if (!found.isEmpty()) {
                        warnings.put(row.getLong(1), found);
                    }
                });
        return warnings;
    }

    public Optional<UncertaintySource> uncertainty(UUID id) {
        return column(id, "uncertainty").map(UNCERTAINTY::read);
    }

    private Optional<String> column(UUID id, String name) {
        return jdbc.sql("select " + name + " from clearing where id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }

    public MarketCase marketCase(UUID id) {
        String text = column(id, "request").orElseThrow();
        LargeWork.beginIfLong(text.length());
        return ClearingInputs.FORM.read(text).marketCase();
    }

    /** Of the commitments stored by then that end at that moment and have any of the resources, the newest one's end state. */
    public Optional<FleetState> endState(Instant end, Collection<String> resources, Instant asOf) {
        return jdbc.sql("""
                select end_states from clearing
                where last_end = ? and recorded_at <= ? and end_states is not null and resource_names && ?::text[]
                order by number desc limit 1
                """)
                .params(Columns.timestamp(end), Columns.timestamp(asOf))
                .param(resources.toArray(String[]::new))
                .query((row, number) -> FleetState.ofWholeMarket(List.of(END_STATES.read(row.getString(1)))))
                .optional();
    }

    @Override
    public String holds() {
        return "clearings";
    }

    /**
     * One stays while its intervals are recent, a study names it, or a rerun of it stays. So does any that replaced part of one that
     * stays, or the old prices would show again.
     */
    @Override
    public int removeOlderThan(Instant cutoff) {
        return jdbc.sql("""
                        with recursive expired as (
                            select id, number, market, first_start, last_end, rerun_of from clearing where recorded_at < :cutoff),
                        kept as (
                            select * from expired
                            where last_end >= :cutoff
                               or id in (select unnest(named_ids) from study union select rerun_of from clearing where recorded_at >= :cutoff)
                            union
                            select other.* from kept join expired other on other.market = kept.market
                            where other.id = kept.rerun_of
                               or (kept.rerun_of is null and other.rerun_of is null and other.number > kept.number
                                   and other.first_start < kept.last_end and other.last_end > kept.first_start))
                        delete from clearing where number in (select number from expired except select number from kept)
                        """).param("cutoff", Columns.timestamp(cutoff)).update();
    }

    /** Reruns are left out, as they are from a market's prices. */
    @Override
    public List<Holding> holdings() {
        return jdbc.sql("""
    select market, min(first_start) as first, max(last_end) - interval '1 millisecond' as last
    from clearing where rerun_of is null group by market
    """)
                .query((row, number) -> Holding.of(Holding.Dataset.valueOf("CLEARED_" + row.getString("market")), row))
                .list();
    }

    public long newestNumber() {
        return jdbc.sql("select coalesce(max(number), 0) from clearing")
                .query(Long.class)
                .single();
    }

    /** The clearings that touch the period, in the order that they were stored, between two numbers. */
    public List<ClearingSummary> list(
            Period period, @Nullable Market market, long firstNumber, long lastNumber, int limit) {
        return jdbc.sql("select " + SUMMARY + """
                 from clearing
                where first_start < ? and last_end > ? and market = coalesce(?, market) and number between ? and ?
                order by number limit ?
                """)
                .param(Columns.timestamp(period.end()))
                .param(Columns.timestamp(period.start()))
                .param(market == null ? null : market.name())
                .params(firstNumber, lastNumber, limit)
                .query(ClearingStore::summary)
                .list();
    }

    private static ClearingSummary summary(ResultSet row, int number) throws SQLException {
        return new ClearingSummary(
                row.getObject("id", UUID.class),
                row.getLong("number"),
                Columns.instant(row, "recorded_at"),
                Market.valueOf(row.getString("market")),
                row.getString("rules_name"),
                row.getInt("rules_version"),
                row.getObject("rerun_of", UUID.class),
                Columns.instant(row, "first_start"),
                Columns.instant(row, "last_end"),
                row.getInt("resources"),
                row.getInt("intervals"),
                row.getString("recorded_by"));
    }
}
