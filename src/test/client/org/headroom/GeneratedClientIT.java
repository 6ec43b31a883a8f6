package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.capacity.LcrStudiesTest;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.ClearingsApi;
import org.openapitools.client.api.ForecastsApi;
import org.openapitools.client.api.HistoryApi;
import org.openapitools.client.api.RequirementsApi;
import org.openapitools.client.api.StatisticsApi;
import org.openapitools.client.api.StudiesApi;
import org.openapitools.client.api.SystemsApi;
import org.openapitools.client.model.Clearing;
import org.openapitools.client.model.ClearingRequest;
import org.openapitools.client.model.EnergyBlock;
import org.openapitools.client.model.HistoryHour;
import org.openapitools.client.model.Interval;
import org.openapitools.client.model.LcrRequest;
import org.openapitools.client.model.LcrResult;
import org.openapitools.client.model.LocalityResult;
import org.openapitools.client.model.PostForecastsRequest;
import org.openapitools.client.model.PostHistoryRequest;
import org.openapitools.client.model.PowerSystem;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Resource;
import org.openapitools.client.model.StatisticsRequest;
import org.openapitools.client.model.ZonalForecast;

/** The three main jobs, on the built jar, through the Java client that openapi-generator makes of the committed contract. */
class GeneratedClientIT {
    private static final OffsetDateTime HOUR = OffsetDateTime.parse(Given.HOUR);

    private static RunningJar jar;
    private static ApiClient client;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        jar = RunningJar.launchQuickly(folder);
        client = new ApiClient();
        client.updateBaseUri(jar.api().url());
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Test
    void sizesAnUncertaintyRequirement() throws ApiException {
        // Errors of −1, 1 and 3% have a mean of 1% and a deviation of 2%.
        List<HistoryHour> history = Stream.of(-1, 1, 3)
                .map(percent -> new HistoryHour()
                        .hourBeginning(HOUR.minusYears(1).plusHours(percent))
                        .component(HistoryHour.ComponentEnum.NET_LOAD)
                        .dayAheadMw(100.0)
                        .actualMw(100.0 + percent))
                .toList();
        ZonalForecast city = new ZonalForecast()
                .hourBeginning(HOUR)
                .zone(ZonalForecast.ZoneEnum.J)
                .component(ZonalForecast.ComponentEnum.NET_LOAD)
                .forecastMw(10_000.0);

        new HistoryApi(client).postHistory(new PostHistoryRequest().items(history), null, null, null, null, null);
        new StatisticsApi(client).computeStatistics(new StatisticsRequest().year(2025), "once");
        new ForecastsApi(client).postForecasts(new PostForecastsRequest().addItemsItem(city), null, null, null, null);

        assertThat(new RequirementsApi(client)
                        .listRequirements(
                                Given.HOUR,
                                Given.HOUR,
                                null,
                                null,
                                List.of("NYC"),
                                List.of("DAY_AHEAD_30"),
                                null,
                                null,
                                null,
                                null,
                                null)
                        .getItems())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.getRequirementMw()).isCloseTo(100 + Given.Z95 * 200, within(1e-5));
                    assertThat(row.getHourBeginning()).isEqualTo(HOUR);
                });
    }

    @Test
    void clearsAMarketUnderTheDefaultTargets() throws ApiException {
        ClearingRequest market = new ClearingRequest()
                .market(ClearingRequest.MarketEnum.REAL_TIME)
                .rules("2019")
                .addResourcesItem(new Resource()
                        .name("Hydro")
                        .zone(Resource.ZoneEnum.A)
                        .maxMw(1_000.0)
                        .addEnergyOfferItem(new EnergyBlock().upToMw(1_000.0).price(20.0)))
                .addIntervalsItem(new Interval().start(HOUR).minutes(5.0).loadMw(Map.of("J", 400.0)));

        Clearing cleared = new ClearingsApi(client).clearMarket(market, null, null);

        // With no reserve at all, these are Figure 4 of NYISO's 2019 report. Were targetsMw sent as {}, they would be
        // zero.
        assertThat(cleared.getIntervals()).singleElement().satisfies(interval -> {
            assertThat(Stream.of("A", "F")
                            .map(zone -> interval.getPrices().get(zone).get("SPIN")))
                    .containsExactly(2_275.0, 3_100.0);
            assertThat(interval.getLbmp()).containsEntry("J", 20.0);
            assertThat(interval.getSchedules().get(0).getEnergyMw()).isEqualTo(400);
        });
    }

    @Test
    void findsLcrs() throws ApiException, IOException {
        new SystemsApi(client).putSystem("chain", read(LcrStudiesTest.CHAIN, PowerSystem.class), null);
        StudiesApi studies = new StudiesApi(client);

        var started = studies.startLcrStudy(read(LcrStudiesTest.STUDY, LcrRequest.class), null, null);
        LcrResult result = client.getObjectMapper()
                .convertValue(studies.getStudy(started.getId(), "wait=60").getResult(), LcrResult.class);

        assertThat(result.getLocalities().stream()
                        .mapToDouble(LocalityResult::getRequirementMw)
                        .toArray())
                .containsExactly(new double[] {125, 90, 25}, within(0.05));
    }

    @Test
    void aRefusalReadsAsAProblem() {
        assertThatThrownBy(() -> new StatisticsApi(client).computeStatistics(new StatisticsRequest().year(25), null))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.getResponseBody())
                                .satisfies(body -> assertThat(read(body, Problem.class)
                                                .getErrors()
                                                .get(0)
                                                .getPointer())
                                        .isEqualTo("/year")));
    }

    private static <T> T read(String json, Class<T> type) throws IOException {
        return client.getObjectMapper().readValue(json, type);
    }
}
