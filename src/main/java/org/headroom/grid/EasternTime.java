package org.headroom.grid;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The labels that NYISO puts on local times. */
public enum EasternTime {
    EDT(-4),
    EST(-5);

    private final ZoneOffset offset;

    EasternTime(int hours) {
        this.offset = ZoneOffset.ofHours(hours);
    }

    public boolean fits(LocalDateTime local) {
        return MarketClock.ZONE.getRules().isValidOffset(local, offset);
    }

    /** The label's offset. People write EST all year and mean either, so the label must fit the date. */
    public ZoneOffset offsetAt(String field, LocalDateTime local) {
        if (!fits(local)) {
            throw new InvalidValueException(
                    field, "New York was not on %s at %s. Correct the date or the label.".formatted(this, local));
        }
        return offset;
    }
}
