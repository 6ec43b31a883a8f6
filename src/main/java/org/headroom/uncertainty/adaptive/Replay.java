package org.headroom.uncertainty.adaptive;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.adaptive.ComponentLearner.Prediction;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.Composite;
import org.headroom.uncertainty.requirement.Expectation;
import org.headroom.uncertainty.requirement.ExpectedError;
import org.headroom.uncertainty.requirement.Gap;
import org.headroom.uncertainty.requirement.Outlook;
import org.headroom.uncertainty.requirement.PastHour;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.StatewideForecast;

/** Lives through history at one horizon: it predicts each day, and learns from it two days later. */
final class Replay {
    private static final int DAYS_NEEDED = 28;
    private static final int DAYS_IN_ALL_SEASONS = 330;
    private static final int STALE_AFTER_DAYS = 7;
    private static final int USELESS_AFTER_DAYS = 31;

    /** The day's shape is among the features, and a part of a day would misstate it. */
    private static final int LOAD_HOURS_NEEDED = 20;

    private static final Gap PART_DAY = new Gap(
            "NO_LOAD_FORECAST",
            "ADAPTIVE needs the NET_LOAD forecast of the whole state, in this hour and at least " + LOAD_HOURS_NEEDED
                    + " of the day's, each within a factor of two of their median. Post the rest, or correct it.");

    private record Issued(Map<Component, List<Prediction>> predictions, Outlook outlook) {}

    private final HistoryDays history;
    private final Horizon horizon;
    private final Map<Component, ComponentLearner> learners = new EnumMap<>(Component.class);
    private final Map<Percentile, CoverageCorrection> corrections = new HashMap<>();
    private final Map<LocalDate, Issued> awaitingOutcome = new HashMap<>();
    private LocalDate next;

    Replay(HistoryDays history, Horizon horizon, LocalDate firstDay, List<Percentile> percentiles) {
        this.history = history;
        this.horizon = horizon;
        this.next = firstDay;
        Component.ALL.forEach(component -> learners.put(component, new ComponentLearner(component)));
        percentiles.forEach(percentile -> corrections.put(percentile, new CoverageCorrection(percentile)));
    }

    /** It may by now know what the day could not. */
    boolean isPast(LocalDate day) {
        return next.isAfter(day);
    }

    Outlook outlook(LocalDate day, List<StatewideForecast> forecasts) {
        for (; next.isBefore(day); next = next.plusDays(1)) {
            awaitingOutcome.put(next, issue(next, StatewideForecast.in(history.on(next))));
        }
        return issue(day, forecasts).outlook;
    }

    private Issued issue(LocalDate day, List<StatewideForecast> forecasts) {
        learn(HistoryDays.lastKnownFor(day));
        Map<Component, List<Prediction>> predictions = new EnumMap<>(Component.class);
        Map<Component, Gap> gaps = new EnumMap<>(Component.class);
        Map<ComponentHour, ExpectedError> errors = new HashMap<>();
        learners.forEach((component, learner) -> {
            List<Prediction> hours = learner.predict(day, usable(component, forecasts));
            predictions.put(component, hours);
            Optional<Gap> unready = unready(component, learner, day);
            gaps.put(
                    component, unready.orElseGet(() -> component.isRenewable() ? Gap.noCapacity(component) : PART_DAY));
            if (unready.isEmpty()) {
                List<Warning> assumptions = doubts(component, learner, day);
                hours.forEach(hour -> errors.put(hour.key(), hour.expected(assumptions)));
            }
        });
        Map<Percentile, Double> multipliers = new HashMap<>();
        corrections.forEach((percentile, correction) -> multipliers.put(percentile, correction.multiplier()));
        Outlook outlook = new Outlook(
                null,
                forecast -> Objects.<Expectation>requireNonNullElse(
                        errors.get(new ComponentHour(forecast.hour(), forecast.component())),
                        gaps.get(forecast.component())),
                percentile -> requireNonNull(multipliers.get(percentile)),
                null);
        return new Issued(predictions, outlook);
    }

    private static List<StatewideForecast> usable(Component component, List<StatewideForecast> forecasts) {
        List<StatewideForecast> usable = forecasts.stream()
                .filter(forecast -> forecast.component() == component && forecast.mw() > 0)
                .filter(forecast -> !component.isRenewable() || forecast.capacityMw() != null)
                .toList();
        if (component.isRenewable() || usable.isEmpty()) {
            return usable;
        }
        // Load never strays this far within a day, and one mistyped hour would bend the shape for the others.
        double medianMw =
                usable.stream().mapToDouble(StatewideForecast::mw).sorted().toArray()[usable.size() / 2];
        List<StatewideForecast> plausible = usable.stream()
                .filter(forecast -> forecast.mw() > medianMw / 2 && forecast.mw() < medianMw * 2)
                .toList();
        return plausible.size() >= LOAD_HOURS_NEEDED ? plausible : List.of();
    }

    private Optional<Gap> unready(Component component, ComponentLearner learner, LocalDate day) {
        return learner.daysLearnt() >= DAYS_NEEDED && !isOlderThan(USELESS_AFTER_DAYS, learner, day)
                ? Optional.empty()
                : Optional.of(new Gap(
                        "NO_RECENT_HISTORY",
                        "ADAPTIVE needs %s days of %s history at %s since the start of the year before, one of them in the last %s. Post it to /history."
                                .formatted(DAYS_NEEDED, component, horizon, USELESS_AFTER_DAYS)));
    }

    private static List<Warning> doubts(Component component, ComponentLearner learner, LocalDate day) {
        List<Warning> doubts = new ArrayList<>();
        if (isOlderThan(STALE_AFTER_DAYS, learner, day)) {
            doubts.add(new Warning(
                    "STALE_HISTORY",
                    "The latest %s history is over %s days old, so ADAPTIVE has not followed errors since. Post it daily."
                            .formatted(component, STALE_AFTER_DAYS)));
        }
        if (learner.daysLearnt() < DAYS_IN_ALL_SEASONS) {
            doubts.add(new Warning(
                    "SHORT_HISTORY",
                    "ADAPTIVE has under %s days of %s history, and is erratic in a season that it has not seen. Post the year before."
                            .formatted(DAYS_IN_ALL_SEASONS, component)));
        }
        return doubts;
    }

    private static boolean isOlderThan(int days, ComponentLearner learner, LocalDate day) {
        return learner.lastDayLearnt().isBefore(day.minusDays(days));
    }

    private void learn(LocalDate day) {
        Issued issued = awaitingOutcome.remove(day);
        if (issued == null) {
            return;
        }
        List<HistoryHour> rows = history.on(day);
        Map<ComponentHour, HistoryHour> byKey = rows.stream().collect(Collectors.toMap(HistoryHour::key, row -> row));
        issued.predictions.forEach(
                (component, hours) -> requireNonNull(learners.get(component)).learn(day, hours, byKey, horizon));

        IdentityHashMap<PastHour, Composite> sized = new IdentityHashMap<>();
        PastHour.in(rows, horizon).forEach(hour -> sized.put(hour, Composite.of(issued.outlook, hour.forecasts())));
        sized.values()
                .removeIf(composite ->
                        composite.terms().isEmpty() || !composite.gaps().isEmpty());
        corrections.forEach((percentile, correction) -> {
            double multiplier = issued.outlook.multiplier().applyAsDouble(percentile);
            correction.afterDay(
                    sized.size(),
                    sized.entrySet().stream()
                            .filter(hour ->
                                    hour.getKey().errorMw() > hour.getValue().requirementMw(multiplier))
                            .count());
        });
    }
}
