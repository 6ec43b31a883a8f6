package org.headroom.nyiso.layout;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.headroom.grid.HourRanges;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.grid.WarningCode;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.posted.PostedInterval;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.history.HistoryBatch;
import org.jspecify.annotations.Nullable;

/** What one file turns out to hold, as other subjects' records. Offers are too many to keep, so they are passed straight on. */
public final class FileContent {
    private final @Nullable String name;
    private final Consumer<Offer> offers;
    private final HistoryBatch history = new HistoryBatch();
    private final ForecastBatch forecasts = new ForecastBatch();
    private final List<BehindTheMeterHour> behindTheMeter = new ArrayList<>();
    private final Map<Warning, NavigableSet<Instant>> hourlyWarnings = new LinkedHashMap<>();
    private final List<PostedInterval> prices = new ArrayList<>();
    private final List<ResourceParameters> resources = new ArrayList<>();
    private final NavigableSet<Instant> hours = new TreeSet<>();
    private final Map<RowIssue, OddRows> oddRows = new EnumMap<>(RowIssue.class);
    private final List<Warning> warnings = new ArrayList<>();

    public FileContent(@Nullable String name, Consumer<Offer> offers) {
        this.name = name;
        this.offers = offers;
    }

    public void add(BehindTheMeterHour hour) {
        behindTheMeter.add(hour);
        hours.add(hour.hourBeginning());
    }

    public void add(PostedInterval interval) {
        prices.add(interval);
        hours.add(MarketClock.hourOf(interval.start()));
    }

    public void add(Offer offer) {
        offers.accept(offer);
        hours.add(offer.hourBeginning());
    }

    public void add(ResourceParameters resource) {
        resources.add(resource);
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Adds an hour to the one warning of this kind, whose {@code %s} becomes all its hours. */
    public void warn(WarningCode code, String template, Instant hour) {
        hourlyWarnings
                .computeIfAbsent(new Warning(code, template), first -> new TreeSet<>())
                .add(hour);
    }

    /** Counts one more odd row. Only the first is asked to describe itself. */
    public void count(RowIssue issue, Supplier<String> row) {
        OddRows before = oddRows.get(issue);
        oddRows.put(
                issue,
                before == null ? issue.counted(1, row.get()) : issue.counted(before.rows() + 1, before.example()));
    }

    /** The file's name, where it had one. */
    public @Nullable String name() {
        return name;
    }

    /** The name without its folders, as {@link Names#key} gives it. It is empty where there is none. */
    public String nameKey() {
        return Names.key(requireNonNullElse(name, "").replaceFirst(".*/", ""));
    }

    public List<BehindTheMeterHour> behindTheMeter() {
        return behindTheMeter;
    }

    public HistoryBatch history() {
        return history;
    }

    public ForecastBatch forecasts() {
        return forecasts;
    }

    public List<PostedInterval> prices() {
        return prices;
    }

    public List<ResourceParameters> resources() {
        return resources;
    }

    /** Those that got a statewide forecast or actual, prices or offers. */
    public NavigableSet<Instant> hours() {
        history.entries().values().forEach(entry -> hours.add(entry.key().hour()));
        return hours;
    }

    public Map<RowIssue, OddRows> oddRows() {
        return oddRows;
    }

    public List<Warning> warnings() {
        return Warning.join(
                warnings,
                hourlyWarnings.entrySet().stream()
                        .map(warning -> warning.getKey()
                                .withDetail(warning.getKey()
                                        .detail()
                                        .replace("%s", HourRanges.describe(warning.getValue()))))
                        .toList());
    }
}
