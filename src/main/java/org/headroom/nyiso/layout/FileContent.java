package org.headroom.nyiso.layout;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.posted.PostedInterval;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryEntry;
import org.jspecify.annotations.Nullable;

/** What one file turns out to hold, as other subjects' records. Offers are too many to keep, so they are passed straight on. */
public final class FileContent {
    private final @Nullable String name;
    private final Consumer<Offer> offers;
    private final List<HistoryEntry> history = new ArrayList<>();
    private final List<ZonalForecast> forecasts = new ArrayList<>();
    private final List<PostedInterval> prices = new ArrayList<>();
    private final List<ResourceParameters> resources = new ArrayList<>();
    private final NavigableSet<Instant> hours = new TreeSet<>();
    private final Map<Oddity, OddRows> oddRows = new EnumMap<>(Oddity.class);
    private final List<Warning> warnings = new ArrayList<>();

    public FileContent(@Nullable String name, Consumer<Offer> offers) {
        this.name = name;
        this.offers = offers;
    }

    public void add(HistoryEntry entry) {
        history.add(entry);
        hours.add(entry.values().hourBeginning());
    }

    public void add(ZonalForecast forecast) {
        forecasts.add(forecast);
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

    /** Counts one more odd row. Only the first is asked to describe itself. */
    public void count(Oddity oddity, Supplier<String> row) {
        OddRows before = oddRows.get(oddity);
        oddRows.put(
                oddity,
                before == null ? oddity.counted(1, row.get()) : oddity.counted(before.rows() + 1, before.example()));
    }

    /** The file's name, where it had one. */
    public @Nullable String name() {
        return name;
    }

    public List<HistoryEntry> history() {
        return history;
    }

    public List<ZonalForecast> forecasts() {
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
        return hours;
    }

    public Map<Oddity, OddRows> oddRows() {
        return oddRows;
    }

    public List<Warning> warnings() {
        return warnings;
    }
}
