package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.StorageUnit;

/** One store's energy through a year, in watts and watt-hours. */
final class StorageState {

    final int device;
    final int zone;
    private final long dischargeLimit;
    private final long chargeLimit;
    private final double capacity;
    private final double initial;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private double held;

    // These follow from what is held, and are asked for far more often than it changes.
    private double hoursLeft;
    private long availableDischarge;
    private long availableCharge;

    StorageState(int device, int zone, StorageUnit unit) {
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
        hold(initial);
    }

    /** By insertion, since the order seldom changes from one hour to the next. */
    static void sortMostHoursFirst(StorageState[] stores) {
        for (int i = 1; i < stores.length; i++) {
            StorageState store = stores[i];
            int place = i;
            for (; place > 0 && store.comesBefore(stores[place - 1]); place--) {
                stores[place] = stores[place - 1];
            }
            if (place < i) {
                stores[place] = store;
            }
        }
    }

    private boolean comesBefore(StorageState other) {
        return hoursLeft > other.hoursLeft || (hoursLeft == other.hoursLeft && device < other.device);
    }

    long availableDischarge() {
        return availableDischarge;
    }

    long availableCharge() {
        return availableCharge;
    }

    void discharge(long watts) {
        if (watts > 0) {
            hold(Math.max(0, held - (double) watts / dischargeEfficiency));
        }
    }

    void charge(long watts) {
        if (watts > 0) {
            hold(Math.min(capacity, held + (double) watts * chargeEfficiency));
        }
    }

    /** Hours at full output count whole watt-hours, so that rounding cannot rank one empty store above another. */
    private void hold(double wattHours) {
        long deliverable = Math.round(wattHours * dischargeEfficiency);
        held = wattHours;
        hoursLeft = (double) deliverable / (double) Math.max(1, dischargeLimit);
        availableDischarge = Math.min(dischargeLimit, deliverable);
        availableCharge = Math.min(chargeLimit, Math.round((capacity - held) / chargeEfficiency));
    }
}
