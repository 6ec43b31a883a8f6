package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.DemandResponse;
import org.jspecify.annotations.Nullable;

/** One demand response's calls and debt through a year, in watts and watt-hours. */
final class Curtailment {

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
    private long owed;

    private int deadline;
    private int calls;
    private int callStart;
    private int callEnd;

    Curtailment(int device, int zone, DemandResponse response, int hours) {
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
        owed = 0;
        calls = 0;
        callEnd = 0;
    }

    boolean owes() {
        return paysBack && owed > 0;
    }

    /** The hours that it would have to pay back in. */
    int hoursLeft(int hour) {
        return owes() ? deadline - hour : paybackHours;
    }

    long canCut(int hour) {
        boolean calledToday = calls > 0 && callStart / Days.HOURS_A_DAY == hour / Days.HOURS_A_DAY;
        return hour < callEnd || (calls < callsPerYear && !calledToday) ? Math.min(limit, energyLimit - owed) : 0;
    }

    long canPayBack() {
        return owes() ? Math.min(paybackLimit, owed) : 0;
    }

    void cut(int hour, long watts) {
        if (watts > 0 && hour >= callEnd) {
            calls++;
            callStart = hour;
            callEnd = hour + requireNonNullElse(hoursPerCall, Days.HOURS_A_DAY - hour % Days.HOURS_A_DAY);
        }
        deadline = owed == 0 ? hour + paybackHours : deadline;
        owed += watts;
    }

    void payBack(long watts) {
        owed -= watts;
    }

    /** Gives what falls due unpaid as the hour ends, and forgets it. */
    long endHour(int hour) {
        long due = owes() && hour >= Math.min(deadline, lastHour) ? owed : 0;
        owed -= due;
        return due;
    }
}
