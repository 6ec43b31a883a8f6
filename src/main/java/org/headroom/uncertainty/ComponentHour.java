package org.headroom.uncertainty;

import java.time.Instant;

/** Identifies one component in one hour. Ordered by time first. */
public record ComponentHour(Instant hour, Component component) implements Comparable<ComponentHour> {
    @Override
    public int compareTo(ComponentHour other) {
        int byHour = hour.compareTo(other.hour);
        return byHour != 0 ? byHour : component.compareTo(other.component);
    }
}
