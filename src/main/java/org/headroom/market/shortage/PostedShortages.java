package org.headroom.market.shortage;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.grid.HourTally;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.posted.Cascade;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedInterval;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.ShortageStep;

/** Infers shortages from posted prices, which show no MW, and says where that inference is weak. */
public final class PostedShortages {
    private static final int LARGEST_MULTIPLIER = 20;
    private static final int MIN_TO_SUGGEST = 5;

    private static final Warning INFERRED = new Warning(
            MarketWarningCode.INFERRED,
            "Posted prices show no MW. A requirement is taken as short where its shadow price is on a step of these rules' curve, or above the first."
                    + " Long Island is posted at SENY's price, so its own shortages cannot be seen.");

    private final RuleSet rules;
    private final ShortageHistory history = new ShortageHistory();
    private final HourTally broken = new HourTally();
    private final HourTally partial = new HourTally();
    private final int[] onStepByMultiplier = new int[LARGEST_MULTIPLIER + 1];
    private int onStep;
    private boolean lacksMovement;

    /** The rules must be those that NYISO priced under. */
    public PostedShortages(RuleSet rules) {
        this.rules = rules;
    }

    public void add(PostedInterval posted) {
        Period interval = new Period(posted.start(), posted.end());
        Cascade cascade = Cascade.of(posted.prices());
        List<RequirementObservation> observed = new ArrayList<>();
        if (cascade.breach() != null) {
            broken.add(MarketClock.hourOf(posted.start()));
        } else {
            cascade.shadowPrices()
                    .forEach((region, prices) -> prices.forEach((product, price) -> observed.add(
                            new RequirementObservation(RequirementKey.of(region, product), interval, price, null))));
            if (!cascade.shadowPrices().containsKey(Region.NYC)) {
                partial.add(MarketClock.hourOf(posted.start()));
            }
        }
        observed.add(new RequirementObservation(
                RequirementKey.REGULATION, interval, regulationShadowPrice(posted.prices()), null));
        history.add(interval, observed, rules);
    }

    private double regulationShadowPrice(PostedPrices prices) {
        Zone anyZone = prices.zones().get(0);
        double capacity = prices.price(anyZone, MarketProduct.REGULATION);
        Double postedMovement = prices.get(anyZone, PostedFigure.MOVEMENT);
        lacksMovement |= postedMovement == null;
        double movement = requireNonNullElse(postedMovement, 0.0);
        double shadowPrice =
                Quantities.round(capacity + rules.rules().regulation().movementMultiplier() * movement);
        onStep += isOnStep(shadowPrice) ? 1 : 0;
        for (int multiplier = 0; multiplier <= LARGEST_MULTIPLIER; multiplier++) {
            onStepByMultiplier[multiplier] += isOnStep(capacity + multiplier * movement) ? 1 : 0;
        }
        return shadowPrice;
    }

    private boolean isOnStep(double regulationPrice) {
        for (ShortageStep step : rules.rules().regulation().steps()) {
            if (Math.abs(step.price() - regulationPrice) < 0.005) {
                return true;
            }
        }
        return false;
    }

    public ShortageHistory history() {
        return history;
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(List.of(INFERRED));
        broken.warning(
                        MarketWarningCode.BROKEN_CASCADE,
                        "Reserves were not counted where prices break the cascade, in %s.")
                .ifPresent(warnings::add);
        partial.warning(
                        MarketWarningCode.MISSING_ZONES,
                        "Some regions were not counted, because their zones' prices are missing, in %s.")
                .ifPresent(warnings::add);
        if (lacksMovement) {
            warnings.add(
                    new Warning(
                            MarketWarningCode.NO_MOVEMENT_PRICE,
                            "Some intervals have no movement price, as is so day-ahead. Their regulation is banded by its capacity price, and its shortages are undercounted."));
        }
        // Shortage prices land exactly on a step only under the multiplier that NYISO used at the time.
        int best = IntStream.rangeClosed(0, LARGEST_MULTIPLIER)
                .boxed()
                .max(Comparator.comparingInt(multiplier -> onStepByMultiplier[multiplier]))
                .orElseThrow();
        if (onStepByMultiplier[best] >= Math.max(MIN_TO_SUGGEST, 2 * onStep)) {
            warnings.add(new Warning(
                    MarketWarningCode.OTHER_MULTIPLIER,
                    "With a movement multiplier of %s, regulation is exactly on a step in %s intervals, against %s under these rules. Store a rule set with that multiplier to count its shortages."
                            .formatted(best, onStepByMultiplier[best], onStep)));
        }
        return warnings;
    }
}
