package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.WeatherYear;
import org.junit.jupiter.api.Test;

/**
 * Two synthetic days in which nothing fails. The city can import 100 MW, so it lacks 10, 30, 20 and 10 MW from 21:00 on the first day to
 * 01:00 on the second, and 50 MW at 16:00 on the second.
 */
class RiskBreakdownTest {
    private static final List<Double> MILD = Collections.nCopies(48, 90.0);

    private static final PowerSystem SYSTEM = new PowerSystem(
            null,
            List.of(0.5, 0.5),
            List.of(
                    new SystemZone("Upstate", MILD, null, null, null),
                    new SystemZone("City", cityLoad(), null, null, null)),
            List.of(Unit.of("Hydro", "Upstate", 500, 0, 0)),
            null,
            List.of(new Tie("Cable", "City", "Upstate", 0, 100, null, null, null, null, null)),
            null,
            null,
            null,
            null,
            null,
            null);

    private static List<Double> cityLoad() {
        Map<Integer, Double> peaks = Map.of(21, 110.0, 22, 130.0, 23, 120.0, 24, 110.0, 40, 150.0);
        return IntStream.range(0, 48)
                .mapToObj(hour -> peaks.getOrDefault(hour, 90.0))
                .toList();
    }

    @Test
    void anEventIsAnUnbrokenRunOfShortHoursEvenOverMidnight() {
        AdequacyResult.Events events = Simulations.run(SYSTEM, 10).events();

        assertThat(events.perYear().mean()).isEqualTo(2);
        assertThat(events.hours().max()).isEqualTo(4);
        assertThat(events.energyMwh().mean()).isCloseTo((70 + 50) / 2.0, within(1e-9));
        assertThat(events.yearlyEnergyMwh().mean()).isCloseTo(120, within(1e-9));
    }

    @Test
    void aTieBindsInTheDirectionThatLeadsToTheShortage() {
        assertThat(Simulations.run(SYSTEM, 10).ties())
                .extracting(
                        tie -> tie.forwardHours().mean(),
                        tie -> tie.reverseHours().mean())
                .containsExactly(tuple(0.0, 5.0));
    }

    @Test
    void riskIsPlacedInTheWeatherYearThatHasIt() {
        AdequacyResult result = Simulations.run(
                SYSTEM.withWeatherYears(List.of(
                        new WeatherYear("Cool", 0.75, Map.of("City", MILD), null),
                        new WeatherYear("Hot", 0.25, null, null))),
                10);

        assertThat(result.eueMwh().mean()).isEqualTo(0.25 * 120);
        assertThat(result.weatherYears())
                .filteredOn(year -> year.eueMwh().mean() > 0)
                .extracting(AdequacyResult.Risk::name)
                .containsExactly("Hot");
    }

    @Test
    void anEmergencyStepCountsOnceForEachDayThatItIsUsed() {
        AdequacyResult result = Simulations.run(
                SYSTEM.withEmergencySteps(List.of(new EmergencyStep(1, "Voltage reduction", "City", 5))), 10);

        assertThat(result.emergencySteps().get(0).days().mean()).isEqualTo(2);
        assertThat(result.eueMwh().mean()).isEqualTo(120 - 5 * 5);
    }

    @Test
    void theYearsOneCallEndsAtMidnight() {
        DemandResponse oneCall = new DemandResponse("Calls", "City", 50, null, null, null, null, null, null, 1);

        assertThat(Simulations.run(SYSTEM.withDemandResponse(List.of(oneCall)), 10)
                        .eueMwh()
                        .mean())
                .isEqualTo(10 + 50);
    }
}
