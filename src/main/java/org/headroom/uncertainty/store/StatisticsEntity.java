package org.headroom.uncertainty.store;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.HoursLeftOut;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The tables behind one version of a year's statistics. */
@Entity
@Immutable
@Table(name = "statistics_version")
final class StatisticsEntity {
    @Embeddable
    record Item(
            @Enumerated(EnumType.STRING) Component component,
            @Enumerated(EnumType.STRING) Horizon horizon,
            @Nullable Double binAbove,
            @Nullable Double binUpTo,
            double mean,
            double standardDeviation,
            @Nullable Integer hours) {}

    @Embeddable
    record LeftOut(
            @Enumerated(EnumType.STRING) Component component,
            @Enumerated(EnumType.STRING) Horizon horizon,
            @Enumerated(EnumType.STRING) HoursLeftOut.Reason reason,
            int hours) {}

    @Embeddable
    record Note(String code, String detail) {}

    @Id
    private long revision;

    private int year;
    private int version;

    @Enumerated(EnumType.STRING)
    private AnnualStatistics.Source source;

    private @Nullable Double minForecastShare;

    @ElementCollection
    @CollectionTable(name = "statistics_item", joinColumns = @JoinColumn(name = "revision"))
    @OrderColumn(name = "position")
    private List<Item> items;

    @ElementCollection
    @CollectionTable(name = "statistics_hours_left_out", joinColumns = @JoinColumn(name = "revision"))
    @OrderColumn(name = "position")
    private List<LeftOut> hoursLeftOut;

    @ElementCollection
    @CollectionTable(name = "statistics_warning", joinColumns = @JoinColumn(name = "revision"))
    @OrderColumn(name = "position")
    private List<Note> warnings;

    @SuppressWarnings("NullAway.Init") // Hibernate fills the fields
    StatisticsEntity() {}

    StatisticsEntity(long revision, int version, AnnualStatistics statistics) {
        this.revision = revision;
        this.year = statistics.year();
        this.version = version;
        this.source = statistics.source();
        this.minForecastShare = statistics.minForecastShare();
        this.items = statistics.items().stream()
                .map(it -> new Item(
                        it.component(),
                        it.horizon(),
                        it.binAbove(),
                        it.binUpTo(),
                        it.mean(),
                        it.standardDeviation(),
                        it.count()))
                .toList();
        this.hoursLeftOut = statistics.hoursLeftOut().stream()
                .map(it -> new LeftOut(it.component(), it.horizon(), it.reason(), it.hours()))
                .toList();
        this.warnings = statistics.warnings().stream()
                .map(it -> new Note(it.code(), it.detail()))
                .toList();
    }

    long revision() {
        return revision;
    }

    int version() {
        return version;
    }

    AnnualStatistics statistics() {
        return new AnnualStatistics(
                year,
                source,
                minForecastShare,
                items.stream()
                        .map(it -> new ErrorStatistic(
                                it.component,
                                it.horizon,
                                it.binAbove,
                                it.binUpTo,
                                it.mean,
                                it.standardDeviation,
                                it.hours))
                        .toList(),
                hoursLeftOut.stream()
                        .map(it -> new HoursLeftOut(it.component, it.horizon, it.reason, it.hours))
                        .toList(),
                warnings.stream().map(it -> new Warning(it.code, it.detail)).toList());
    }
}
