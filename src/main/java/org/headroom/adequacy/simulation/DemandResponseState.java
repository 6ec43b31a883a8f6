package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.DemandResponse;
import org.jspecify.annotations.Nullable;

/** One demand response's calls and deferred load through a year, in watts and watt-hours. */
final class DemandResponseState {

    private static final int NEVER = Integer.MAX_VALUE / 2;

    final int device;
    final int zone;
    private final boolean paysBack;
    private final long limit;
    private final long paybackLimit;
    private final long energyLimit;
    private final int paybackHours;
    private final int lastHour;
    private final @Nullable Integer hoursPerCall;
    private final int callsPerYear;

    /** Without payback, all that it has cut this year. */
    private long deferred;

    private int deadline;
    private int calls;
    private int callStart;
    private int callEnd;

    DemandResponseState(int device, int zone, DemandResponse response, int hours) {
        this.device = device;
        this.zone = zone;
        this.paysBack = response.paysBack();
        this.limit = Watts.of(response.capacityMw());
        this.paybackLimit = Watts.of(requireNonNullElse(response.paybackMw(), response.capacityMw()));
        this.energyLimit = response.energyMwh() == null ? Long.MAX_VALUE : Watts.of(response.energyMwh());
        this.paybackHours = requireNonNullElse(response.paybackHours(), NEVER);
        this.lastHour = hours - 1;
        this.hoursPerCall = response.hoursPerCall();
        this.callsPerYear = requireNonNullElse(response.callsPerYear(), NEVER);
    }

    void startYear() {
        deferred = 0;
        calls = 0;
        callEnd = 0;
    }

    boolean hasDeferredLoad() {
        return paysBack && deferred > 0;
    }

    /** The hours that it would have to pay back in. */
    int hoursLeft(int hour) {
        return hasDeferredLoad() ? deadline - hour : paybackHours;
    }

    long availableCurtailment(int hour) {
        boolean calledToday = calls > 0 && callStart / Days.HOURS_A_DAY == hour / Days.HOURS_A_DAY;
        return hour < callEnd || (calls < callsPerYear && !calledToday) ? Math.min(limit, energyLimit - deferred) : 0;
    }

    long availablePayback() {
        return hasDeferredLoad() ? Math.min(paybackLimit, deferred) : 0;
    }

    void curtail(int hour, long watts) {
        if (watts > 0 && hour >= callEnd) {
            calls++;
            callStart = hour;
            callEnd = hour + requireNonNullElse(hoursPerCall, Days.HOURS_A_DAY - hour % Days.HOURS_A_DAY);
        }
        deadline = deferred == 0 ? hour + paybackHours : deadline;
        deferred += watts;
    }

    void payBack(long watts) {
        deferred -= watts;
    }

    /** Gives the deferred load that becomes overdue as the hour ends, and clears it. */
    long endHour(int hour) {
        long due = hasDeferredLoad() && hour >= Math.min(deadline, lastHour) ? deferred : 0;
        deferred -= due;
        return due;
    }
}
