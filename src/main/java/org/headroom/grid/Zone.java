package org.headroom.grid;

import java.util.List;

/** NYISO's eleven load zones. */
public enum Zone implements Names.Aliased {
    A("WEST"),
    B("GENESE"),
    C("CENTRL"),
    D("NORTH"),
    E("MHK VL"),
    F("CAPITL"),
    G("HUD VL"),
    H("MILLWD"),
    I("DUNWOD"),
    J("N.Y.C."),
    K("LONGIL");

    public static final List<Zone> ALL = List.of(values());

    private final String nyisoName;

    Zone(String nyisoName) {
        this.nyisoName = nyisoName;
    }

    /** The zone's name in NYISO's files. */
    @Override
    public String alias() {
        return nyisoName;
    }
}
