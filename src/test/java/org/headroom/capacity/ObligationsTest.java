package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.headroom.capacity.obligation.Allocation;
import org.headroom.capacity.obligation.LoadShift;
import org.headroom.capacity.obligation.LseLoad;
import org.headroom.capacity.obligation.ObligationArea;
import org.headroom.capacity.obligation.ShiftPayment;
import org.headroom.testing.Json;
import org.junit.jupiter.api.Test;

/** The synthetic example of obligations, worked on paper. */
class ObligationsTest {
    record Request(YearMonth month, List<ObligationArea> areas, List<LseLoad> loads, List<LoadShift> loadShifts) {}

    private final String july;

    ObligationsTest() throws IOException {
        july = Files.readString(Path.of("examples/synthetic-obligations.json"));
    }

    private static Allocation allocate(String json) {
        Request request = Json.MAPPER.readValue(json, Request.class);
        return new Allocation(request.month(), request.areas(), request.loads(), request.loadShifts());
    }

    /** The city needs (8,000 − 0.5 × 400) × 9,550 / 10,000 MW, and in May (8,100 − 200) × 8,550 / 9,000. */
    @Test
    void installedRequirementsBecomeUnforcedWithUdrsFromJuneAndExportsOff() {
        String may = july.replace("-07", "-05").replace("-08", "-06");

        assertThat(allocate(july).requirements())
                .extracting(area -> area.unforcedMw().doubleValue())
                .containsExactly(32_400.0, 7_449.0);
        assertThat(allocate(may).requirements())
                .extracting(area -> area.unforcedMw().doubleValue())
                .containsExactly(32_400.0, 7_505.0);
    }

    /** 80 MW at $12 and 30 more at $4 is $1,080,000 a month, for ten days of July and all August. */
    @Test
    void aShiftIsPaidForByTheDay() {
        ShiftPayment payment = allocate(july).payments().get(0);

        assertThat(payment.monthlyDollars()).isEqualByComparingTo("1080000");
        assertThat(payment.paymentDollars()).isEqualByComparingTo("1428387.10");
    }

    /** After 1,000 MW leave, the 100 MW that move are a ninetieth of the city, and not a hundredth. */
    @Test
    void aPaymentIsForTheObligationThatEarlierDeparturesLeft() {
        String departure = """
                "loadShifts": [{"from": "City utility", "district": "City", "area": "J", "peakLoadMw": 1000, "date": "2026-07-01"},""";

        Allocation allocation = allocate(july.replace("\"loadShifts\": [", departure));

        assertThat(allocation.payments().get(0).monthlyDollars().doubleValue()).isEqualTo(1_080_000 * 100 / 90.0);
    }

    @Test
    void whenACustomerLeavesItsDistrictsTotalStays() {
        Allocation allocation = allocate(
                july.replace("\"to\": \"Retailer\",", "").replace("\"peakLoadMw\": 100,", "\"peakLoadMw\": 5000,"));

        assertThat(allocation.obligations())
                .extracting(row -> row.obligationAfterMw().doubleValue())
                .containsExactly(5_500.0, 4_000.0, 5_500.0, 4_000.0, 22_000.0);
        assertThat(allocation.payments()).isEmpty();
    }
}
