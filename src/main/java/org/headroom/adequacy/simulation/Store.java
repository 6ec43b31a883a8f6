package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.StorageUnit;

/** One store's energy through a year, in watts and watt-hours. */
final class Store {

    static final Comparator<Store> MOST_HOURS_FIRST =
            Comparator.comparingDouble((Store it) -> -it.hoursLeft()).thenComparingInt(it -> it.device);

    final int device;
    final int zone;
    private final long dischargeLimit;
    private final long chargeLimit;
    private final double capacity;
    private final double initial;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private double held;

    Store(int device, int zone, StorageUnit unit) {
        this.device = device;
        this.zone = zone;
        this.dischargeLimit = Watts.of(unit.dischargeMw());
        this.chargeLimit = Watts.of(unit.chargeMw());
        this.capacity = (double) Watts.of(unit.energyMwh());
        this.initial = capacity * requireNonNullElse(unit.initialShare(), 1.0);
        this.chargeEfficiency = requireNonNullElse(unit.chargeEfficiency(), 1.0);
        this.dischargeEfficiency = requireNonNullElse(unit.dischargeEfficiency(), 1.0);
    }

    void startYear() {
        held = initial;
    }

    /** At full output. It counts whole watt-hours, so that rounding cannot rank one empty store above another. */
    private double hoursLeft() {
        return (double) Math.round(held * dischargeEfficiency) / (double) Math.max(1, dischargeLimit);
    }

    long canGive() {
        return Math.min(dischargeLimit, Math.round(held * dischargeEfficiency));
    }

    long canTake() {
        return Math.min(chargeLimit, Math.round((capacity - held) / chargeEfficiency));
    }

    void give(long watts) {
        held = Math.max(0, held - (double) watts / dischargeEfficiency);
    }

    void take(long watts) {
        held = Math.min(capacity, held + (double) watts * chargeEfficiency);
    }
}
