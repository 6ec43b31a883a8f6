package org.headroom.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.Interval;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.OperatingMode;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.ScarcityActivation;
import org.headroom.testing.GeneratedFile;
import org.headroom.testing.Json;
import org.headroom.testing.Programs;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.SyntheticData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The documented day, from forecasts to settlement, and the synthetic files that it posts. */
class MarketDayExampleTest extends ServiceTest {
    private static final List<Instant> HOURS =
            Period.ofDay(LocalDate.of(2026, 7, 15)).hours();
    private static final SyntheticFleet FLEET = SyntheticFleet.of(30, Market.DAY_AHEAD, 24, 1);

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs sh")
    void runsFromForecastsThroughScarcityToSettlement() throws Exception {
        GeneratedFile.assertCurrent("examples/synthetic-day-ahead.json", dayAhead());
        GeneratedFile.assertCurrent("examples/synthetic-real-time.json", realTime());
        GeneratedFile.assertCurrent("examples/synthetic-resources.csv", resources());
        GeneratedFile.assertCurrent("examples/synthetic-offers-2026-07-15.csv", offers());

        String output = Programs.example("market-day.sh", api);

        assertThat(output)
                .contains("2026-07-15T17:00:00-04:00,NYCA,DAY_AHEAD_30,1023.6")
                .containsPattern("\nENERGY(,\\d+\\.\\d\\d){4}");
        assertThat(api.get("/clearings").texts("id"))
                .hasSize(2)
                .flatMap(id -> api.get("/clearings/" + id).warnings())
                .singleElement()
                .asString()
                .startsWith("INITIAL_STATE_ASSUMED");
        assertThat(api.get("/shortages/bands?source=CLEARED&market=REAL_TIME&region=NYCA&product=THIRTY")
                        .items())
                .anyMatch(band -> band.get("fromPrice").doubleValue() >= 500
                        && band.get("shortIntervals").intValue() >= 4);
    }

    private static Optional<CommittableUnit> unitOf(Resource resource) {
        return FLEET.units().stream()
                .filter(unit -> unit.name().equals(resource.name()))
                .findFirst();
    }

    private static String resources() {
        StringBuilder table = new StringBuilder(
                "name,zone,responseRateMwPerMin,rampUpMwPerMin,rampDownMwPerMin,startMinutes,minUpHours,minDownHours,startupDollars\n");
        for (Resource resource : FLEET.market().resources()) {
            Optional<CommittableUnit> unit = unitOf(resource);
            Double ramp = resource.ramp() == null ? null : resource.ramp().upMwPerMin();
            table.append(row(
                            resource.name(),
                            resource.zone(),
                            resource.responseRateMwPerMin(),
                            ramp,
                            ramp,
                            resource.startMinutes(),
                            unit.map(CommittableUnit::minUpHours).orElse(null),
                            unit.map(CommittableUnit::minDownHours).orElse(null),
                            unit.map(CommittableUnit::startupDollars).orElse(null)))
                    .append('\n');
        }
        return table.toString();
    }

    private static String offers() {
        StringBuilder table = new StringBuilder(
                "market,hourBeginning,resource,mode,minMw,maxMw,minGenDollarsPerHour,upToMw1,price1,upToMw2,price2,upToMw3,price3,"
                        + "spinPrice,tenPrice,thirtyPrice,regulationMw,regulationCapacityPrice,regulationMovementPrice\n");
        for (Instant hour : HOURS) {
            FLEET.market()
                    .resources()
                    .forEach(resource -> table.append(row("DAY_AHEAD", MarketClock.format(hour), terms(resource)))
                            .append('\n'));
        }
        return table.toString();
    }

    private static String terms(Resource resource) {
        JsonNode json = Json.MAPPER.valueToTree(resource);
        Optional<CommittableUnit> unit = unitOf(resource);
        OperatingMode mode = unit.map(it ->
                        it.mustRun() ? OperatingMode.SELF_COMMITTED_FLEXIBLE : OperatingMode.ISO_COMMITTED_FLEXIBLE)
                .orElse(OperatingMode.ISO_COMMITTED_FIXED);
        String prices = Stream.of(
                        "/energyOffer/0/upToMw",
                        "/energyOffer/0/price",
                        "/energyOffer/1/upToMw",
                        "/energyOffer/1/price",
                        "/energyOffer/2/upToMw",
                        "/energyOffer/2/price",
                        "/reserveOffer/SPIN",
                        "/reserveOffer/TEN",
                        "/reserveOffer/THIRTY",
                        "/regulationOffer/mw",
                        "/regulationOffer/capacityPrice",
                        "/regulationOffer/movementPrice")
                .map(pointer -> json.at(pointer).asString(""))
                .collect(joining(","));
        return row(
                resource.name(),
                mode,
                resource.minMw(),
                resource.maxMw(),
                unit.map(CommittableUnit::minGenDollarsPerHour).orElse(null),
                prices);
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(cell -> Objects.toString(cell, "")).collect(joining(","));
    }

    private static String dayAhead() {
        List<Interval> hours =
                HOURS.stream().map(hour -> interval(hour, 60, 1, null)).toList();
        return "{\"storedUncertainty\": {}, \"relativeGap\": 0.01,\n%s,\n%s,\n%s}\n"
                .formatted(
                        list(
                                "resources",
                                FLEET.market().resources().stream()
                                        .map(MarketDayExampleTest::withoutStatus)
                                        .toList()),
                        list("units", FLEET.units()),
                        list("intervals", hours));
    }

    private static JsonNode withoutStatus(Resource resource) {
        return Json.MAPPER.<ObjectNode>valueToTree(resource).without("status");
    }

    private static String realTime() {
        List<Interval> quarters = new ArrayList<>();
        for (int quarter = 0; quarter < 96; quarter++) {
            double overForecast = 0.035 * StrictMath.exp(-StrictMath.pow((quarter - 70) / 10.0, 2));
            List<ScarcityActivation> scarcity = quarter / 4 == 17
                    ? List.of(new ScarcityActivation(Set.copyOf(Zone.ALL), 1_100.0, null, null, 200))
                    : null;
            quarters.add(interval(HOURS.get(0).plusSeconds(900L * quarter), 15, 0.995 + overForecast, scarcity));
        }
        List<JsonNode> resources = FLEET.market().resources().stream()
                .map(it -> withoutStatus(it.with((Ramp) null)))
                .toList();
        return "{\"market\": \"REAL_TIME\", \"storedUncertainty\": {},\n%s,\n%s}\n"
                .formatted(list("resources", resources), list("intervals", quarters));
    }

    private static Interval interval(
            Instant start, double minutes, double ofForecast, List<ScarcityActivation> scarcity) {
        Map<Zone, Double> loadMw = ReserveMatrix.byKey(
                Zone.ALL, zone -> Math.rint(ofForecast * SyntheticData.loadMw(zone, MarketClock.hourOf(start))));
        return new Interval(start, minutes, loadMw, 200.0, null, null, null, scarcity, null, null, null);
    }

    private static String list(String name, List<?> entries) {
        return entries.stream()
                .map(Json.MAPPER::writeValueAsString)
                .collect(joining(",\n  ", " \"" + name + "\": [\n  ", "]"));
    }
}
