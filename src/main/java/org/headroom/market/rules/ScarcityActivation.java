package org.headroom.market.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A call on demand response (EDRP and SCR) in a set of zones. Give expectedReductionMw or reductions, not both.
 *
 * @param zones The scarcity reserve region.
 * @param expectedReductionMw The load reduction expected in all the activated zones, in MW.
 * @param reductions The expected reduction by zone and programme, instead of expectedReductionMw.
 * @param scrMandatory Whether SCRs had the notice that makes their reduction mandatory. Required with reductions.
 * @param availableCapacityMw The available operating capacity in these zones, in MW.
 */
public record ScarcityActivation(
        Set<Zone> zones,
        @Nullable Double expectedReductionMw,
        @Nullable Map<Zone, ZonalReduction> reductions,
        @Nullable Boolean scrMandatory,
        double availableCapacityMw) {

    /**
     * The load reduction expected in one zone. Only one of the two SCR figures counts, as scrMandatory says.
     *
     * @param edrpMw From the Emergency Demand Response Program, in MW. By default 0.
     * @param mandatoryScrMw From Special Case Resources when mandatory, in MW. By default 0.
     * @param voluntaryScrMw From Special Case Resources when voluntary, in MW. By default 0.
     */
    public record ZonalReduction(
            @Nullable Double edrpMw,
            @Nullable Double mandatoryScrMw,
            @Nullable Double voluntaryScrMw) {
        public ZonalReduction {
            Quantities.requireMw("edrpMw", edrpMw);
            Quantities.requireMw("mandatoryScrMw", mandatoryScrMw);
            Quantities.requireMw("voluntaryScrMw", voluntaryScrMw);
        }

        double mw(boolean mandatory) {
            return requireNonNullElse(edrpMw, 0.0)
                    + requireNonNullElse(mandatory ? mandatoryScrMw : voluntaryScrMw, 0.0);
        }
    }

    public ScarcityActivation {
        if (zones.isEmpty()) {
            throw new InvalidValueException("zones", "An activation needs at least one zone. Add one.");
        }
        zones = Collections.unmodifiableSet(EnumSet.copyOf(zones));
        Quantities.requireMw("expectedReductionMw", expectedReductionMw);
        Quantities.requireMw("availableCapacityMw", availableCapacityMw);
        if ((expectedReductionMw == null) == (reductions == null)) {
            throw new InvalidValueException(
                    "expectedReductionMw", "Give either expectedReductionMw or reductions by zone.");
        } else if (reductions != null) {
            check(zones, reductions, scrMandatory);
            reductions = Collections.unmodifiableMap(new TreeMap<>(reductions));
        }
    }

    private static void check(Set<Zone> zones, Map<Zone, ZonalReduction> reductions, @Nullable Boolean mandatory) {
        if (mandatory == null) {
            throw new InvalidValueException(
                    "scrMandatory", "With reductions by zone, say whether the SCR reduction is mandatory.");
        }
        reductions.forEach((zone, reduction) -> {
            String counted = mandatory ? "mandatoryScrMw" : "voluntaryScrMw";
            Double other = mandatory ? reduction.voluntaryScrMw : reduction.mandatoryScrMw;
            if (!zones.contains(zone)) {
                throw new InvalidValueException(
                        "reductions/" + zone,
                        "Zone " + zone + " is not activated. Add it to zones, or remove it here.");
            } else if (other != null && (mandatory ? reduction.mandatoryScrMw : reduction.voluntaryScrMw) == null) {
                throw new InvalidValueException(
                        "reductions/" + zone + "/" + counted,
                        "scrMandatory is %s, so %s is the figure that counts. Give it.".formatted(mandatory, counted));
            }
        });
    }

    /** The scarcity reserve requirement of Services Tariff 15.4.6.2. */
    double requirementMw() {
        double expectedMw = reductions == null
                ? requireNonNull(expectedReductionMw)
                : reductions.values().stream()
                        .mapToDouble(zone -> zone.mw(requireNonNull(scrMandatory)))
                        .sum();
        return Math.max(0, Quantities.round(expectedMw - availableCapacityMw));
    }

    boolean liesIn(Region region) {
        return region.zones().containsAll(zones);
    }

    boolean isExactly(Region region) {
        return liesIn(region) && zones.size() == region.zones().size();
    }

    /** For where shortages are given by region, and so cannot name a scarcity region of other zones. */
    public void requireWholeRegion() {
        if (Region.ALL.stream().noneMatch(this::isExactly)) {
            throw new InvalidValueException(
                    "zones",
                    "These zones are no reserve region, so shortagesMw cannot say how short they are. Use POST /clearings.");
        }
    }
}
