package org.headroom.nyiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.headroom.testing.Answer;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;

/** Zonal LBMP files, which become posted prices. */
class LbmpFilesTest extends ServiceTest {
    static final String HEADER =
            "Time Stamp,Name,PTID,LBMP ($/MWHr),Marginal Cost Losses ($/MWHr),Marginal Cost Congestion ($/MWHr)\n";
    private static final String IMPORT = "/imports/nyiso";
    private static final String HOURLY =
            HEADER + "07/15/2026 17:00,N.Y.C.,1,-31.5,2.5,-9\n07/15/2026 17:00,H Q,2,20,0,0\n";

    private Answer posted(String market, String day) {
        return api.get("/posted-prices?market=%s&from=%s&to=%2$s&zone=J".formatted(market, day));
    }

    @Test
    void dayAheadStampsBeginTheirHourAndProxyBusesAreCounted() {
        Answer receipt = api.postPart(
                IMPORT,
                "20260715damlbmp_zone.csv",
                HOURLY.replace("Congestion ($/MWHr)", "Congestion ($/MWH").getBytes(UTF_8));

        assertThat(receipt.json().at("/files/0/oddRows/0/reason").asString()).isEqualTo("PROXY_BUS");
        assertThat(posted("DAY_AHEAD", "2026-07-15").items()).singleElement().hasToString("""
                {"start":"2026-07-15T17:00:00-04:00","minutes":60.0,"zone":"J","product":"ENERGY","price":-31.5,"lossPrice":2.5,"congestionPrice":-9.0}""");
    }

    @Test
    void hourlyPricesAreDayAheadUnlessTheirNameSaysOtherwise() {
        assertThat(api.postPart(IMPORT, "20260715rtlbmp_zone.csv", HOURLY.getBytes(UTF_8))
                        .refusal(422))
                .contains("hourly averages of real-time LBMPs");
        assertThat(api.post(IMPORT, HOURLY).warnings()).anyMatch(warning -> warning.startsWith("ASSUMED_DAY_AHEAD"));
    }

    @Test
    void energyAndReservesAreListedTogetherAndNeitherReplacesTheOther() {
        api.post(
                        IMPORT,
                        "Time Stamp,Name,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),30 Min Operating Reserve ($/MWHr),"
                                + "NYCA Regulation Capacity ($/MWHr),NYCA Regulation Movement ($/MW)\n07/15/2026 17:03:00,N.Y.C.,3,2,1,7,0.1")
                .succeeded();
        api.post(IMPORT, HEADER + "07/15/2026 17:00:00,N.Y.C.,1,30,0,0\n07/15/2026 17:05:00,N.Y.C.,1,40,0,0")
                .succeeded();

        assertThat(posted("REAL_TIME", "2026-07-15").numbers("price")).containsExactly(30., 40., 7., 3., 2., 1.);
        assertThat(posted("REAL_TIME", "2026-07-15").numbers("minutes")).containsExactly(5., 5., 3., 3., 3., 3.);
    }

    @Test
    void realFilesGiveTheirPublishedPrices() {
        api.post(IMPORT, ReferenceData.file("nyiso/layouts/20190301damlbmp_zone.csv"))
                .succeeded();
        api.post(IMPORT, ReferenceData.file("nyiso/layouts/20190228realtime_zone.csv"))
                .succeeded();

        assertThat(posted("DAY_AHEAD", "2019-03-01").numbers("price").get(17)).isEqualTo(32.54);
        assertThat(posted("REAL_TIME", "2019-02-28").items()).hasSize(290);
        assertThat(api.get(
                                "/posted-prices?market=REAL_TIME&zone=J&from=2019-02-28T16:14-05:00&to=2019-02-28T16:15-05:00")
                        .number("price"))
                .isEqualTo(66.93);
    }
}
