package org.headroom.capacity.auction;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** How much capacity is taken to be offered. */
public enum SupplyCase {
    /** The short term: today's supply, whatever the requirements. */
    AS_FOUND("supplyMw in both seasons"),
    /** The long term, in which supply follows the requirements. */
    LEVEL_OF_EXCESS("levelOfExcessMw"),
    HISTORIC_EXCESS("historicExcess in both seasons");

    private final String needs;

    SupplyCase(String needs) {
        this.needs = needs;
    }

    String needs() {
        return needs;
    }

    /** Unforced, and absent if the area lacks what this case needs. */
    @Nullable
    Double supplyMw(MarketArea area, MarketArea.Season season, double installedRequirementMw) {
        double unforced = 1 - season.deratingFactor();
        return switch (this) {
            case AS_FOUND -> season.supplyMw();
            case LEVEL_OF_EXCESS ->
                area.levelOfExcessMw() == null
                        ? null
                        : (installedRequirementMw + area.levelOfExcessMw())
                                * unforced
                                * requireNonNullElse(season.capacityRatio(), 1.0);
            case HISTORIC_EXCESS ->
                season.historicExcess() == null
                        ? null
                        : installedRequirementMw * unforced * (1 + season.historicExcess());
        };
    }
}
