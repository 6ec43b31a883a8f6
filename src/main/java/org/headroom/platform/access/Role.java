package org.headroom.platform.access;

import java.util.Locale;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    /** Every GET but the backup, and the calculations that store nothing. */
    READ,
    WRITE,
    /** Statistics and rule sets, which change everyone's answers, and the backup. */
    ADMINISTER;

    /** As settings, tokens and messages spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
