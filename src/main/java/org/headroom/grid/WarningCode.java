package org.headroom.grid;

/** The kind of a {@link Warning}. Each subject has an enum of them, and docs/reference/warnings.md gives each one's meaning and remedy. */
public interface WarningCode {

    /** The code as answers give it. Once released, it never changes. */
    String name();
}
