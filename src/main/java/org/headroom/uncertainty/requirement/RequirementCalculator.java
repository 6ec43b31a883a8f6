package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.ZonalMw;
import org.headroom.uncertainty.requirement.Caveats.Gap;
import org.headroom.uncertainty.requirement.Requirement.Basis;
import org.headroom.uncertainty.requirement.Requirement.Contribution;
import org.headroom.uncertainty.requirement.StatisticsLookup.Match;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/**
 * NYISO's composite requirement, {@code max(0, Σ mean·F + z·√Σ(deviation·F)²)}, where F is each component's day-ahead
 * forecast in the region. A row that lacks load or statistics is withheld, because a zero would look like an answer.
 */
public final class RequirementCalculator {
    private static final Gap NO_LOAD =
            new Gap("NO_LOAD_FORECAST", "There is no NET_LOAD forecast. Post one for each zone.");
    private static final Warning BORROWED = new Warning(
            "BORROWED_STATISTICS", "OFFSHORE_WIND has no statistics for its bin, so it borrows those of LAND_WIND.");

    private record Term(Component component, double forecastMw, ErrorStatistic statistic) {
        double meanMw() {
            return statistic.mean() * forecastMw;
        }

        double variance() {
            double deviationMw = statistic.standardDeviation() * forecastMw;
            return deviationMw * deviationMw;
        }
    }

    private final RequirementScope scope;
    private final double zScore;
    private final IntFunction<Optional<StatisticsVersion>> statisticsOfYear;
    private final Map<Integer, Optional<StatisticsLookup>> lookups = new HashMap<>();
    private final IdentityHashMap<ErrorStatistic, String> binNames = new IdentityHashMap<>();
    private final Caveats caveats = new Caveats();

    public RequirementCalculator(RequirementScope scope, IntFunction<Optional<StatisticsVersion>> statisticsOfYear) {
        this.scope = scope;
        this.zScore = scope.percentile().zScore();
        this.statisticsOfYear = statisticsOfYear;
    }

    /** Rows by hour, region and product. The forecasts should cover whole days, so that holes in a day can be seen. */
    public List<Requirement> calculate(List<Instant> hours, HourlyTable<ComponentForecast> forecasts) {
        List<Requirement> requirements = new ArrayList<>();
        Map<LocalDate, RenewableSites> sites = new HashMap<>();
        for (Instant hour : hours) {
            LocalDate day = MarketClock.dayOf(hour);
            List<ComponentForecast> ofHour = Component.ALL.stream()
                    .map(component -> new ComponentHour(hour, component))
                    .map(key -> requireNonNullElse(forecasts.get(key), ComponentForecast.none(key)))
                    .toList();
            sites.computeIfAbsent(day, first -> new RenewableSites(forecasts.within(Period.ofDay(day))))
                    .absentFrom(ofHour)
                    .forEach(absence -> caveats.assume(absence, hour));
            addHour(hour, scope.statisticsYearFor(day), ofHour, requirements);
        }
        return requirements;
    }

    /** What was withheld or assumed, in everything calculated so far. */
    public List<Warning> warnings() {
        return caveats.warnings();
    }

    private void addHour(Instant hour, int year, List<ComponentForecast> forecasts, List<Requirement> requirements) {
        StatisticsLookup lookup = lookups.computeIfAbsent(
                        year, first -> statisticsOfYear.apply(year).map(StatisticsLookup::new))
                .orElse(null);
        Map<UncertaintyProduct, List<Match>> matches = new EnumMap<>(UncertaintyProduct.class);
        for (Region region : scope.regions()) {
            List<Gap> loadGaps = loadGaps(forecasts.get(Component.NET_LOAD.ordinal()), region);
            for (UncertaintyProduct product : scope.products()) {
                List<Gap> gaps = new ArrayList<>(loadGaps);
                if (lookup == null) {
                    gaps.add(noStatistics(year));
                } else if (gaps.isEmpty()) {
                    List<Match> matched = matches.computeIfAbsent(
                            product,
                            first -> forecasts.stream()
                                    .map(forecast -> lookup.find(forecast, product.horizon()))
                                    .toList());
                    List<Term> terms = terms(region, forecasts, matched, gaps);
                    if (gaps.isEmpty()) {
                        requirements.add(composite(
                                hour,
                                region,
                                product,
                                new Basis(scope.percentile(), zScore, year, lookup.version()),
                                terms));
                    }
                }
                gaps.forEach(gap -> caveats.withhold(gap, hour, region, product));
            }
        }
    }

    /** A term for each component forecast in the region. One that lacks its statistic adds a gap instead. */
    private static List<Term> terms(
            Region region, List<ComponentForecast> forecasts, List<Match> matches, List<Gap> gaps) {
        List<Term> terms = new ArrayList<>();
        for (Component component : Component.ALL) {
            double forecastMw = forecasts.get(component.ordinal()).forecastMw().total(region);
            Match match = matches.get(component.ordinal());
            if (forecastMw > 0 || !component.isRenewable()) {
                if (match.statistic() == null) {
                    gaps.add(requireNonNull(match.gap()));
                } else {
                    terms.add(new Term(component, forecastMw, match.statistic()));
                }
            }
        }
        return terms;
    }

    private Requirement composite(
            Instant hour, Region region, UncertaintyProduct product, Basis basis, List<Term> terms) {
        double meanMw = 0;
        double variance = 0;
        for (Term term : terms) {
            meanMw += term.meanMw();
            variance += term.variance();
        }
        double deviationMw = Math.sqrt(variance);
        List<Contribution> contributions = new ArrayList<>(terms.size());
        for (Term term : terms) {
            double marginMw = variance == 0 ? 0 : zScore * term.variance() / deviationMw;
            boolean borrowed = term.statistic().component() != term.component();
            String bin = binNames.computeIfAbsent(
                    term.statistic(), statistic -> statistic.bin().toString());
            contributions.add(
                    new Contribution(term.component(), term.forecastMw(), bin, borrowed, term.meanMw() + marginMw));
            if (borrowed) {
                caveats.assume(BORROWED, hour);
            }
        }
        return new Requirement(hour, region, product, basis, meanMw, deviationMw, List.copyOf(contributions));
    }

    private static List<Gap> loadGaps(ComponentForecast load, Region region) {
        if (load.forecastMw().equals(ZonalMw.NONE)) {
            return List.of(NO_LOAD);
        }
        return region.zones().stream()
                .filter(zone -> !load.forecastMw().has(zone))
                .map(zone -> new Gap(NO_LOAD.code(), "Zone " + zone + " has no NET_LOAD forecast. Post one."))
                .toList();
    }

    private static Gap noStatistics(int year) {
        return new Gap(
                "NO_STATISTICS",
                "There are no statistics for " + year
                        + ". Compute them with POST /statistics, enter them with PUT /statistics/" + year
                        + ", or name another statisticsYear.");
    }
}
