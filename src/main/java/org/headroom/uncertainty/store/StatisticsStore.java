package org.headroom.uncertainty.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Versions of each year's statistics. */
@Repository
@Transactional(readOnly = true)
public class StatisticsStore {
    /**
     * A stored version, without its figures.
     *
     * @param year The calendar year that it describes.
     * @param version Counts from 1 within the year.
     * @param source Whether this version was computed from history or entered as published.
     * @param recordedAt When this version was stored.
     * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
     */
    public record StatisticsSummary(
            int year,
            int version,
            AnnualStatistics.Source source,
            Instant recordedAt,
            @Nullable String recordedBy) {}

    private final StatisticsRepository repository;
    private final RevisionLog revisions;
    private final JdbcClient jdbc;

    StatisticsStore(StatisticsRepository repository, RevisionLog revisions, JdbcClient jdbc) {
        this.repository = repository;
        this.revisions = revisions;
        this.jdbc = jdbc;
    }

    /** Stores the year's next version. */
    @Transactional
    public StatisticsVersion add(AnnualStatistics statistics) {
        long revision = revisions.begin();
        int version = 1
                + repository
                        .findFirstByYearAndRevisionLessThanEqualOrderByVersionDesc(statistics.year(), revision)
                        .map(StatisticsEntity::version)
                        .orElse(0);
        repository.saveAndFlush(new StatisticsEntity(revision, version, statistics));
        return new StatisticsVersion(version, revisions.publish(revision), Caller.name(), statistics);
    }

    /** The year's newest version as of a revision. */
    public Optional<StatisticsVersion> latest(int year, long revision) {
        return repository
                .findFirstByYearAndRevisionLessThanEqualOrderByVersionDesc(year, revision)
                .map(this::toVersion);
    }

    public Optional<StatisticsVersion> find(int year, int version) {
        return repository.findByYearAndVersion(year, version).map(this::toVersion);
    }

    /** Every version up to a revision, oldest first. */
    public List<StatisticsSummary> list(long revision) {
        return jdbc.sql("""
                select year, version, source, recorded_at, recorded_by
                from statistics_version join revision on id = revision
                where id <= ? order by id
                """)
                .param(revision)
                .query((row, number) -> new StatisticsSummary(
                        row.getInt("year"),
                        row.getInt("version"),
                        AnnualStatistics.Source.valueOf(row.getString("source")),
                        Columns.instant(row, "recorded_at"),
                        row.getString("recorded_by")))
                .list();
    }

    private StatisticsVersion toVersion(StatisticsEntity entity) {
        return new StatisticsVersion(
                entity.version(),
                revisions.recordedAt(entity.revision()),
                revisions.recordedBy(entity.revision()),
                entity.statistics());
    }
}
