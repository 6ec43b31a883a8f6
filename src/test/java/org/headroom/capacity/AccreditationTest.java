package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.headroom.adequacy.Rts79;
import org.headroom.adequacy.Simulations;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.RiskIndex;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.accreditation.Accreditation;
import org.headroom.capacity.accreditation.AccreditationResult;
import org.headroom.capacity.accreditation.AccreditationResult.CandidateCredit;
import org.headroom.capacity.accreditation.Addition;
import org.headroom.capacity.accreditation.CandidateResource;
import org.headroom.grid.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Capacity credit against exact values, without the service. */
class AccreditationTest {
    /** Each second system is the first with one more unit. The exact values were found by going through every state. */
    @ParameterizedTest
    @CsvSource({"single-a, single-a-plus-unit, 8.2376, 7.3738", "three-zones, three-zones-plus-5, 3.3432, 3.6235"})
    void prasSystemsGiveTheExactCredits(String first, String second, double efcMw, double elccMw) {
        PowerSystem base = Simulations.pras(first);
        PowerSystem more = Simulations.pras(second);
        String zone = base.zoneNames().stream()
                .filter(name -> more.installedMw(List.of(name)) > base.installedMw(List.of(name)))
                .findFirst()
                .orElseThrow();
        Addition addition =
                new Addition("New", zone, more.installedMw(List.of(zone)) - base.installedMw(List.of(zone)), more);

        CandidateCredit credit = credit(base, addition, RiskIndex.EUE_MWH, 1, 200_000);

        Simulations.assertAgrees(credit.efcMw(), efcMw, 0.01);
        Simulations.assertAgrees(credit.elccMw(), elccMw, 0.01);
    }

    /**
     * One hour, with 100 MW of load and two 60 MW units that are each out a fifth of the time. So 40 MW are lacking with chance 0.32, and 100 with 0.04,
     * which is 16.8 MWh. Each perfect MW saves 0.36, and the candidate's 30 MW do so when it runs, which is 0.75 of the time.
     */
    @Test
    void standardErrorsAreTrueOverManySeeds() {
        PowerSystem system =
                oneZone(List.of(100.0), Unit.of("First", "A", 60, 0.2, 10), Unit.of("Second", "A", 60, 0.2, 10));
        Addition addition = new CandidateResource(
                        "New", "A", List.of(Unit.of("New", "A", 30, 0.25, 10)), null, null, null)
                .addedTo(system);

        List<CandidateCredit> credits = LongStream.range(0, 200)
                .parallel()
                .mapToObj(seed -> credit(system, addition, RiskIndex.EUE_MWH, seed, 2_000))
                .toList();

        Simulations.assertTrueErrors(
                credits.stream().map(CandidateCredit::marginalFactor).toList(), 0.75);
        Simulations.assertTrueErrors(
                credits.stream().map(CandidateCredit::efcMw).toList(), 22.5);
        // Past 20 MW more load, both units are not enough while the candidate is out: 0.36 y + 0.64 x 0.25 (y - 20) =
        // 8.1.
        Simulations.assertTrueErrors(
                credits.stream().map(CandidateCredit::elccMw).toList(), 11.3 / 0.52);
    }

    /** Four hours lack 20 MW each, and the battery has 20 MWh. */
    @Test
    void aBatteryIsWorthWhatItsEnergyCovers() {
        PowerSystem system = oneZone(List.of(120.0, 120.0, 120.0, 120.0), Unit.of("Sure", "A", 100, 0, 0));
        StorageUnit battery = new StorageUnit("Battery", "A", 10, 10, 20, null, null, null, null, null);

        CandidateCredit credit = credit(
                system,
                new CandidateResource("Battery", "A", null, null, List.of(battery), null).addedTo(system),
                RiskIndex.EUE_MWH,
                1,
                10);

        assertThat(credit.marginalFactor().mean()).isCloseTo(0.5, within(1e-9));
        assertThat(credit.efcMw().mean()).isCloseTo(5, within(0.002));
        assertThat(credit.elccMw().mean()).isCloseTo(5, within(0.002));
    }

    @ParameterizedTest
    @EnumSource(RiskIndex.class)
    void perfectCapacityGetsAllAndSunAtNightNothing(RiskIndex index) {
        PowerSystem system =
                oneZone(List.of(30.0, 100.0), Unit.of("Sure", "A", 50, 0, 0), Unit.of("Frail", "A", 60, 0.2, 10));
        Addition perfect = new CandidateResource(
                        "Perfect", "A", List.of(Unit.of("Perfect", "A", 55, 0, 0)), null, null, null)
                .addedTo(system);
        Addition solar = new CandidateResource(
                        "Solar", "A", null, List.of(new Profile("Solar", "A", 55, List.of(55.0, 0.0))), null, null)
                .addedTo(system);

        assertThat(credit(system, perfect, index, 1, 500))
                .extracting(CandidateCredit::efcMw, CandidateCredit::elccMw, CandidateCredit::marginalFactor)
                .containsExactly(new Estimate(55, 0), new Estimate(55, 0), new Estimate(1, 0));
        assertThat(credit(system, solar, index, 1, 500))
                .extracting(CandidateCredit::efcMw, CandidateCredit::elccMw, CandidateCredit::marginalFactor)
                .containsOnly(new Estimate(0, 0));
    }

    /** The published LOLE is 1.36886 days at a peak of 2,850 MW, and 0.04756 at 2,394, so some hundreds of MW reach 0.1. */
    @Test
    void aSystemIsBroughtToTheCriterionFirst() {
        PowerSystem rts = Rts79.system(2850, 0);
        Accreditation accreditation =
                new Accreditation(rts, Map.of(), RiskIndex.LOLE_DAILY_PEAK_DAYS, 1, 20_000, Simulations.CORES);

        accreditation.bringTo(LoleIndex.LOLE_DAILY_PEAK_DAYS, 0.1, Progress.IGNORED);
        AccreditationResult result = accreditation.of(List.of(), List.of(), Progress.IGNORED);

        assertThat(result.baseline().mean()).isBetween(0.098, 0.1);
        assertThat(result.adjustmentsMw().values())
                .singleElement()
                .satisfies(mw -> assertThat(mw).isBetween(250.0, 456.0));
    }

    private static PowerSystem oneZone(List<Double> loadMw, Unit... units) {
        return PowerSystem.of(List.of(new SystemZone("A", loadMw, null, null, null)), List.of(units), List.of());
    }

    private static CandidateCredit credit(
            PowerSystem system, Addition addition, RiskIndex index, long seed, long years) {
        return new Accreditation(system, Map.of(), index, seed, years, Runnable::run)
                .of(List.of(() -> addition), List.of(), Progress.IGNORED)
                .candidates()
                .get(0);
    }
}
