package org.headroom.transmission.network;

/** Which of a branch's ratings holds. */
public enum Ratings {
    NORMAL,
    EMERGENCY
}
