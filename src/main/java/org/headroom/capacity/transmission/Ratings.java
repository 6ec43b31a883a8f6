package org.headroom.capacity.transmission;

/** Which of a branch's ratings holds. */
public enum Ratings {
    NORMAL,
    EMERGENCY
}
