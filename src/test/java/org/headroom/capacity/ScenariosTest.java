package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.accreditation.ResourceClasses;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.capacity.sensitivity.LcrRange;
import org.headroom.capacity.sensitivity.Preset;
import org.headroom.capacity.sensitivity.Scenario;
import org.headroom.capacity.sensitivity.SensitivityRun;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.junit.jupiter.api.Test;

/** Scenarios, NYISO's presets and the ranges of LCRs, on a synthetic system of one hour. */
class ScenariosTest {
    private static final List<Locality> LOCALITIES =
            List.of(locality("G-J", 400, "G", "J"), locality("J", 200, "J"), locality("K", 100, "K"));

    private static final PowerSystem SYSTEM = PowerSystem.of(
            Stream.of("F", "G", "J", "K")
                    .map(zone -> new SystemZone(zone, List.of(100.0), null, null, null))
                    .toList(),
            List.of(
                    Unit.of("Large", "J", 300, 0.1, 20),
                    Unit.of("Small", "J", 100, 0.02, 60),
                    Unit.of("Island", "K", 100, 0.5, 90)),
            List.of(tie("F", "G"), tie("J", "G"), tie("J", "K")));

    private static Locality locality(String name, double peakMw, String... zones) {
        return new Locality(
                name,
                List.of(zones),
                peakMw,
                null,
                null,
                null,
                null,
                List.of(new NetCone.NetConePoint(0, 100)),
                null,
                null);
    }

    private static Tie tie(String from, String to) {
        return new Tie(from + to, from, to, 50, 40, null, null, null, null, null);
    }

    private static Scenario scenario(String json) {
        return Json.MAPPER.readValue(json.replace('\'', '"'), Scenario.class);
    }

    /** By capacity, J's units are out 8% of the time and repaired in 30 hours. */
    @Test
    void anAdditionIsOneUnitLikeThoseOfItsLocality() {
        Unit added = scenario("{'name': 'More', 'capacityChangesMw': {'J': 50}}")
                .applyTo(SYSTEM, LOCALITIES)
                .units()
                .get(3);

        assertThat(added.capacityMw()).isEqualTo(50);
        assertThat(added.eford()).isCloseTo(0.08, within(1e-12));
        assertThat(added.meanRepairHours()).isEqualTo(30);
    }

    @Test
    void aRemovalShrinksItsZonesUnitsAlikeAndATieChangesOnlyItsForwardLimit() {
        PowerSystem changed = scenario("{'name': 'Less', 'capacityChangesMw': {'J': -100}, 'tieChangesMw': {'JK': 5}}")
                .applyTo(SYSTEM, LOCALITIES);

        assertThat(changed.units()).extracting(Unit::capacityMw).containsExactly(225.0, 75.0, 100.0);
        assertThat(changed.ties())
                .extracting(Tie::forwardMw, Tie::reverseMw)
                .containsExactly(tuple(50.0, 40.0), tuple(50.0, 40.0), tuple(55.0, 40.0));
    }

    @Test
    void nyisosPresetRaisesTheOneTieIntoGFromUpstate() {
        List<Scenario> scenarios = Preset.NYISO.scenarios(SYSTEM, LOCALITIES);

        assertThat(scenarios).hasSize(21).extracting(Scenario::tieChangesMw).containsOnlyOnce(Map.of("FG", 1_000.0));
    }

    @Test
    void rangesLeaveOutInfeasibleRunsAndThoseOverGenerationLeaveOutOtherChanges() {
        List<Scenario> scenarios = List.of(
                scenario("{'name': 'Units', 'capacityChangesMw': {'J': 5}}"),
                scenario("{'name': 'Ties', 'tieChangesMw': {'JK': 5}}"));
        List<SensitivityRun> runs = List.of(
                run("Base", true, 0.8), run("Units", true, 0.85), run("Ties", true, 0.7), run("Short", false, 2));

        assertThat(LcrRange.of(runs, scenarios, LOCALITIES.subList(1, 2)))
                .extracting(LcrRange::changes, LcrRange::runs, LcrRange::rangeMw)
                .containsExactly(tuple(LcrRange.Scope.ALL, 3, 30.0), tuple(LcrRange.Scope.GENERATION, 2, 10.0));
    }

    private static SensitivityRun run(String scenario, boolean feasible, double lcr) {
        return new SensitivityRun(
                scenario,
                LcrSearch.LcrMethod.OPTIMIZED,
                true,
                new UUID(0, 0),
                feasible,
                Map.of("J", lcr),
                null,
                null,
                null,
                null);
    }

    /** The state's 400 MW of solar give 120 MW, and the 100 MW of them in K give 60. */
    @Test
    void aClassTakesItsRegionsShapeOrElseTheStates() {
        ResourceClasses classes = new ResourceClasses(SYSTEM.withProfiles(List.of(
                new Profile("Solar F", "F", 300, List.of(60.0)), new Profile("Solar K", "K", 100, List.of(60.0)))));
        Function<String, Double> outputMw =
                name -> classes.additions().get(classes.names().indexOf(name)).get().system().profiles().stream()
                        .filter(profile -> profile.name().endsWith(name))
                        .findFirst()
                        .orElseThrow()
                        .outputMw()
                        .get(0);

        assertThat(outputMw.apply("solar K")).isCloseTo(60, within(1e-9));
        assertThat(outputMw.apply("solar J")).isCloseTo(30, within(1e-9));
        assertThat(Messages.texts(classes.warnings()))
                .singleElement()
                .asString()
                .contains("CLASS_LEFT_OUT", "land wind");
    }
}
