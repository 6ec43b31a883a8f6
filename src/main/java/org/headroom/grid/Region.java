package org.headroom.grid;

import java.util.EnumSet;
import java.util.List;

/** The five reserve regions. They nest: NYC and LI lie in SENY, SENY in EAST, and EAST in NYCA. */
public enum Region {
    NYCA(Zone.A, Zone.K),
    EAST(Zone.F, Zone.K),
    SENY(Zone.G, Zone.K),
    NYC(Zone.J, Zone.J),
    LI(Zone.K, Zone.K);

    public static final List<Region> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable
    private final List<Zone> zones;

    Region(Zone first, Zone last) {
        this.zones = List.copyOf(EnumSet.range(first, last));
    }

    public List<Zone> zones() {
        return zones;
    }

    /** Whether the other region lies inside this one, and is not the same. */
    public boolean encloses(Region other) {
        return other != this && zones.containsAll(other.zones);
    }
}
