package org.headroom.capacity.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleSurface;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieGroup;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.SmallGrid;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.grid.Progress;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search on samples that cover only a small part of the requirements, as those of a large system do. */
class LeastCostSearchTest {

    private static final Progress NONE = Progress.IGNORED;

    /** A stage that may look at no more states than its centre has, and so gets the narrowest box. */
    private static Stage narrow(LcrProblem problem) {
        return new Stage("NARROW", problem.precision(), new Tolerance(1e-4), 0, 1.3, 10_000_000);
    }

    private static double cheapestOnAGrid(LcrProblem problem, long seed) {
        Box domain = problem.domain();
        LoleSurface lole = problem.reliability(Runnable::run)
                .sample(domain, domain.centre(), seed, problem.precision(), NONE)
                .surface();
        return IntStream.range(0, 100 * 100)
                .mapToObj(cell -> Box.each(
                        2,
                        i -> domain.low(i)
                                + (domain.high(i) - domain.low(i)) * (i == 0 ? cell / 100 : cell % 100) / 99))
                .filter(point -> problem.areas().fit(point) && lole.at(point) <= problem.limit())
                .mapToDouble(problem.areas()::costMillions)
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itMovesItsBoxUntilTheOptimumLiesInside(long seed) {
        LcrProblem problem = SmallGrid.of(seed).withIrm(0.5).problem();
        List<Candidate> stops = new ArrayList<>();
        LeastCostSearch search =
                new LeastCostSearch(problem, seed, Runnable::run, (stage, years, candidate) -> stops.add(candidate));
        double[] start = problem.allowed(new double[] {260, 170});
        OutageSample first =
                search.sample(narrow(problem), start, problem.precision().years(), NONE);

        Candidate best = search.converge(narrow(problem), first, start, NONE).best();

        assertThat(first.box().holds(best.requirements()))
                .as("the first box holds the optimum")
                .isFalse();
        assertThat(stops).hasSizeGreaterThan(1);
        assertThat(best.meets(problem.limit())).isTrue();
        // Narrow boxes promise only a local optimum, and LOLE over so few years has several.
        assertThat(best.costMillions()).isLessThan(1.005 * cheapestOnAGrid(problem, seed));
    }

    private static List<String> warningsOf(LcrProblem problem, LcrSearch.LcrMethod method, long seed, int otherSeeds) {
        return Messages.codes(resultOf(problem, method, seed, otherSeeds).warnings());
    }

    private static LcrResult resultOf(LcrProblem problem, LcrSearch.LcrMethod method, long seed, int otherSeeds) {
        return new LcrSearch(problem, method, seed, Runnable::run).runWithoutFollowUps(otherSeeds, NONE);
    }

    @Test
    void anErrorThatTheYearsCannotReachIsWarnedOf() {
        LcrProblem problem = SmallGrid.of(1).withIrm(0.5).problem();
        LcrProblem exacting = LcrProblem.of(
                problem.system(),
                problem.areas(),
                null,
                true,
                problem.index(),
                new Precision(150, 0.001, problem.limit()));

        assertThat(warningsOf(exacting, LcrSearch.LcrMethod.OPTIMIZED, 1, 0)).contains("ERROR_NOT_REACHED");
        assertThat(warningsOf(problem, LcrSearch.LcrMethod.OPTIMIZED, 1, 0)).doesNotContain("ERROR_NOT_REACHED");
    }

    /** Two years hold so few outages that the search finds LCRs which suit them alone. */
    @Test
    void lcrsFittedToTooFewYearsFailTheirCheckOnFreshSeeds() {
        LcrProblem problem = SmallGrid.of(1).withIrm(0.5).withYears(2).problem();

        assertThat(LongStream.rangeClosed(1, 5)
                        .mapToObj(seed -> warningsOf(problem, LcrSearch.LcrMethod.OPTIMIZED, seed, 9)))
                .allMatch(codes -> codes.contains("FEW_LOSSES"))
                .anyMatch(codes -> codes.contains("FAILED_CHECK"));
    }

    @Test
    void givenLcrsFarUnderAFloorHaveNoRoundedNeighbour() {
        LcrProblem base = SmallGrid.of(1).problem();
        Locality locality = new Locality(
                "Inner",
                List.of("D"),
                100,
                null,
                null,
                1.5,
                null,
                List.of(new NetCone.NetConePoint(0, 100)),
                null,
                1.2);
        LcrProblem problem = LcrProblem.of(
                base.system(),
                new Areas(base.areas().state(), List.of(locality)),
                null,
                true,
                base.index(),
                new Precision(20, null, 3));

        assertThat(warningsOf(problem, LcrSearch.LcrMethod.GIVEN, 1, 0)).contains("UNDER_FLOOR", "NO_ROUNDED_LCRS");
    }

    /** A tie group that never binds changes no LOLE, but takes the search that has no proof. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theSearchWithNoProofEndsNearTheProvenOptimum(long seed) {
        LcrProblem plain = SmallGrid.of(seed).withIrm(0.5).problem();
        TieGroup slack = new TieGroup(
                "Slack",
                List.of(new TieGroup.GroupedTie("BC", false), new TieGroup.GroupedTie("BD", false)),
                1_000,
                1_000);
        LcrProblem grouped = LcrProblem.of(
                plain.system().withTieGroups(List.of(slack)),
                plain.areas(),
                null,
                true,
                plain.index(),
                plain.precision());

        LcrResult proven = resultOf(plain, LcrSearch.LcrMethod.OPTIMIZED, seed, 0);
        LcrResult found = resultOf(grouped, LcrSearch.LcrMethod.OPTIMIZED, seed, 0);

        assertThat(Messages.codes(found.warnings())).contains("NOT_PROVEN");
        assertThat(found.feasible()).isTrue();
        assertThat(found.costMillions()).isBetween(0.9998 * proven.costMillions(), 1.005 * proven.costMillions());
    }

    /** Nothing fails. D has 100 MW of load and can import 30, and C and D together have 200 and can import 50. */
    @Test
    void theProportionalMethodRemovesCapacityUntilTheTiesAreFull() {
        PowerSystem system = PowerSystem.of(
                Stream.of("A", "C", "D")
                        .map(zone -> new SystemZone(zone, List.of(100.0), null, null, null))
                        .toList(),
                List.of(Unit.of("A", "A", 200, 0, 0), Unit.of("C", "C", 130, 0, 0), Unit.of("D", "D", 120, 0, 0)),
                List.of(
                        new Tie("AC", "A", "C", 50, 50, null, null, null, null, null),
                        new Tie("CD", "C", "D", 30, 30, null, null, null, null, null)));
        List<NetCone.NetConePoint> flat = List.of(new NetCone.NetConePoint(0, 100));
        Areas areas = new Areas(
                new Areas.State(0.5, 300, 0, new NetCone(flat, null)),
                List.of(
                        new Locality("Outer", List.of("C", "D"), 200, null, null, null, null, flat, null, null),
                        new Locality("Inner", List.of("D"), 100, null, null, null, null, flat, null, null)));

        LcrResult result = resultOf(
                LcrProblem.of(system, areas, null, true, LoleIndex.LOLE_DAYS, new Precision(10, null, 0.1)),
                LcrSearch.LcrMethod.PROPORTIONAL,
                1,
                0);

        assertThat(result.localities().get(0).lcr()).isBetween(0.75, 0.755);
        assertThat(result.localities().get(1).lcr()).isBetween(0.70, 0.705);
    }
}
