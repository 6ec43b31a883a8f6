package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.headroom.adequacy.Simulations;
import org.headroom.adequacy.SyntheticSystem;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.search.LcrProblem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.testing.Programs;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The most localities allowed, and the limits on what a search keeps in memory. */
@Slow
class ManyLocalitiesTest {
    @Test
    void tenLocalitiesAreProvenInASmallHeap(@TempDir Path folder) throws Exception {
        String output = Programs.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                TenLocalities.class.getName());

        assertThat(output).contains("feasible true").doesNotContain("NOT_PROVEN");
        assertThat(Double.parseDouble(output.replaceFirst("(?s).*gap (\\S+).*", "$1")))
                .isBetween(0.0, 1e-4);
    }

    @Test
    void aSampleTooLargeToKeepIsRefused() {
        LcrProblem problem = SmallGrid.of(1).problem();
        double[] centre = {100, 50};

        assertThatThrownBy(() -> problem.reliability(Simulations.CORES)
                        .sample(
                                Box.around(centre, any -> 400),
                                centre,
                                1,
                                new Precision(10_000_000, null, 1),
                                Progress.IGNORED))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("too many losses to keep");
    }

    /** Every synthetic zone but one is a locality, each more expensive than the last. */
    static final class TenLocalities {
        private TenLocalities() {}

        public static void main(String[] args) {
            PowerSystem system = SyntheticSystem.newYorkLike(1);
            List<String> zones = List.of("A", "B", "D", "E", "F", "G", "H", "I", "K", "J");
            List<Locality> localities = zones.stream()
                    .map(zone -> new Locality(
                            zone,
                            List.of(zone),
                            system.peakLoadMw(List.of(zone)),
                            null,
                            null,
                            null,
                            null,
                            flat(72 + 9.0 * zones.indexOf(zone)),
                            null,
                            null))
                    .toList();
            Areas areas = new Areas(new Areas.State(0.18, 33_000, 0, new NetCone(flat(70), null)), localities);
            LcrProblem problem =
                    LcrProblem.of(system, areas, null, true, LoleIndex.LOLE_DAYS, new Precision(1_000_000, 0.02, 0.1));

            LcrResult result = new LcrSearch(problem, LcrSearch.LcrMethod.OPTIMIZED, 1, Simulations.CORES)
                    .run(0, Progress.IGNORED);

            System.out.println(
                    "feasible " + result.feasible() + " gap " + result.provenGap() + " " + result.warnings());
        }

        private static List<NetCone.NetConePoint> flat(double dollars) {
            return List.of(new NetCone.NetConePoint(1, dollars));
        }
    }
}
