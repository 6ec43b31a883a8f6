package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemWarnings;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Unit;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;

/** What a study says of a system that looks unintended. */
class SystemWarningsTest {

    private static final List<Double> A_DAY = Collections.nCopies(24, 50.0);

    @Test
    void eachOddityOfASystemIsNamed() {
        List<SystemZone> zones = List.of(
                new SystemZone("A", A_DAY, List.of(0.9, 1.1), null, null),
                new SystemZone("B", A_DAY, null, null, null));
        PowerSystem system = new PowerSystem(
                null,
                List.of(0.5, 0.5),
                zones,
                List.of(Unit.of("Steam", "A", 100, 0.1, 10)),
                List.of(new Profile("Wind", "A", 10, Collections.nCopies(24, 0.0))),
                null,
                null,
                null,
                null,
                null,
                null,
                null);

        assertThat(Messages.texts(SystemWarnings.of(system, Map.of("A", -110.0, "B", -1.0))))
                .satisfiesExactly(
                        warning -> assertThat(warning).startsWith("PART_YEAR: The load has 24 hours"),
                        warning -> assertThat(warning).startsWith("UNCONNECTED_ZONES: No tie reaches A, B"),
                        warning -> assertThat(warning).startsWith("NO_LOAD_MULTIPLIERS: The load of B is"),
                        warning -> assertThat(warning).startsWith("NO_OUTPUT").contains("Wind"),
                        warning -> assertThat(warning).startsWith("NEGATIVE_CAPACITY: More is taken from B than"));
    }
}
