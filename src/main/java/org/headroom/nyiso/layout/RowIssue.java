package org.headroom.nyiso.layout;
/** Why a row of a file was left out, or needed interpreting. */
public enum RowIssue {
    UNREADABLE(false, "The row has a missing, malformed or impossible value."),
    OTHER_AREA(false, "The row is of another balancing authority."),
    NO_SUCH_TIME(false, "The clock time does not exist in New York, because clocks go forward."),
    PROXY_BUS(false, "The price is of an external proxy bus, and not of a zone."),
    CURVE_PAST_UPPER_LIMIT(true, "The energy curve goes past the upper operating limit. That part is never scheduled."),
    CURVE_BELOW_MINIMUM(
            true, "The curve's first point is at or under the minimum. The minimum-generation cost covers that part."),
    PUMPING(
            true,
            "The minimum is negative. The row is stored under the generator's ID plus ' pumping', as a bid to buy at the price that its minimum-generation cost implies."),
    REGULATION_ONLY(
            true,
            "Regulation is offered with no energy curve. The row is stored as storage that holds its energy at 0 MW."),
    NO_CAPACITY(true, "The upper operating limit is 0, so the generator is unavailable."),
    SELF_SCHEDULE_VARIES(true, "The four quarter-hour self-schedules differ. Their mean is stored."),
    SELF_SCHEDULE_ABOVE_LIMIT(true, "The self-schedule is above the upper operating limit. The limit is stored."),
    SELF_SCHEDULE_STAMPS_DIFFER(true, "The self-schedule's time stamps are outside the row's own hour, which is used."),
    TWO_THIRTY_MINUTE_PRICES(
            true, "The spinning and non-synchronised 30-minute offers differ. The spinning one is stored."),
    RESERVE_MW_GIVEN(true, "A reserve offer has MW. They are not stored, since the response rate limits reserve."),
    PART_HOURS(true, "A minimum time is not a whole number of hours. It is rounded up."),
    REPEATED_GENERATOR(true, "The generator has an earlier row, and the file has no dates. The last row wins.");

    private final boolean stored;
    private final String detail;

    RowIssue(boolean stored, String detail) {
        this.stored = stored;
        this.detail = detail;
    }

    OddRows counted(int rows, String example) {
        return new OddRows(name(), rows, stored, detail, example);
    }
}
