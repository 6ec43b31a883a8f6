package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.InvalidValueException.quote;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.market.clearing.Interval;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceParameters;
import org.jspecify.annotations.Nullable;

/**
 * Changes to what is stored, for one commitment alone. Nothing stored changes.
 *
 * @param offers Offers that replace the stored ones of their resource and hour, or add to them.
 * @param resources Values that replace those in the table of resources.
 * @param hours Load and targets for single hours.
 * @param initialStates Resources' states as the day begins. By default, those at the end of the newest commitment of the day before.
 */
public record Overrides(
        @Nullable List<Offer> offers,
        @Nullable List<ResourceParameters> resources,
        @Nullable List<HourOverride> hours,
        @Nullable List<InitialState> initialStates) {

    public static final Overrides NONE = new Overrides(null, null, null, null);

    public Overrides {
        if (initialStates != null) {
            Names.requireDistinct("initialStates", initialStates, InitialState::name);
        }
    }

    public void applyTo(DayOffers day) {
        Set<String> stored = Set.copyOf(day.resources());
        Fields.check("overrides/offers", requireNonNullElse(offers, List.of()), offer -> {
            if (!offer.hasCapacity() && !stored.contains(offer.resource())) {
                throw unknown("resource", offer.resource());
            }
            day.put(offer);
        });
        Fields.check("overrides/resources", requireNonNullElse(resources, List.of()), row -> {
            requireOffered(day, row.name());
            day.revise(row);
        });
        Fields.check("overrides/initialStates", states(), state -> requireOffered(day, state.name()));
    }

    public List<Interval> applyTo(List<Interval> day) {
        Map<Instant, Interval> changed = new TreeMap<>();
        day.forEach(hour -> changed.put(hour.start(), hour));
        Set<Instant> seen = new HashSet<>();
        Fields.check("overrides/hours", requireNonNullElse(hours, List.of()), override -> {
            Interval hour = changed.get(override.hourBeginning());
            if (hour == null || !seen.add(hour.start())) {
                throw new InvalidValueException(
                        "hourBeginning",
                        "Each entry must be for another hour of the day that is being committed. Correct this one, or remove it.");
            }
            changed.put(hour.start(), override.applyTo(hour));
        });
        return List.copyOf(changed.values());
    }

    public List<InitialState> states() {
        return requireNonNullElse(initialStates, List.of());
    }

    private static void requireOffered(DayOffers day, String name) {
        if (!day.resources().contains(name)) {
            throw unknown("name", name);
        }
    }

    private static InvalidValueException unknown(String field, String name) {
        return new InvalidValueException(
                field, quote(name) + " has no offer on this day. Correct the name, or remove the entry.");
    }
}
