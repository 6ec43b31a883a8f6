package org.headroom.nyiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Synthetic files in the layouts of NYISO's bid data. */
class BidFilesTest extends ServiceTest {
    private static final String IMPORT = "/imports/nyiso";
    private static final List<String> COLUMNS = List.of(
            ("Masked Gen ID,Date Time,Duration,Market,Expiration,Upper Oper Limit,Emer Oper Limit,Spare,Spare,Zero Start-Up Cost,On Dispatch,"
                            + "Bid SCHD Type Id,Fixed Min Gen MW,Fixed Min Gen Cost,Bid Curve Format,"
                            + numbered("Dispatch MW", 12) + numbered("Dispatch $/MW", 12)
                            + numbered("Self Commit Timestamp", 4) + numbered("Self Commit MW", 4)
                            + "10 Min Non-Synch MW,10 Min Non-Synch Cost,10 Min Spin MW,10 Min Spin Cost,30 Min Non-Synch MW,30 Min Non-Synch Cost,"
                            + "30 Min Spin MW,30 Min Spin Cost,Regulation MW,Regulation Cost,Masked Bidder ID,Regulation Movement Cost")
                    .split(","));
    private static final String HEADER = String.join(",", COLUMNS) + "\n";
    private static final String USUAL =
            "Masked Gen ID=7;Date Time=15JUL2026:21:00:00;Duration=1;Market=DAM;Upper Oper Limit=90.0;Zero Start-Up Cost=N;"
                    + "Bid SCHD Type Id=3;Fixed Min Gen MW=20.0;Fixed Min Gen Cost=500.00;Bid Curve Format=CURVE;Dispatch MW1=90.0;Dispatch $/MW1=.00";

    private static String numbered(String heading, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> heading + i + ",").collect(joining());
    }

    /** The usual bid, with these cells changed, padded as NYISO pads it. */
    private static String bid(String changes) {
        Map<String, String> cells = new HashMap<>();
        for (String cell : (USUAL + ";" + changes).split(";", 0)) {
            cells.put(cell.split("=", 2)[0], cell.split("=", 2)[1]);
        }
        assertThat(COLUMNS).containsAll(cells.keySet());
        return COLUMNS.stream()
                .map(column -> "   " + cells.getOrDefault(column, ""))
                .collect(joining(",", "", "\n"));
    }

    private static List<String> oddRows(Answer receipt) {
        return receipt.json()
                .at("/files/0/oddRows")
                .valueStream()
                .map(odd -> odd.get("reason").asString() + " " + odd.get("rows"))
                .toList();
    }

    private JsonNode storedOffer() {
        List<JsonNode> offers = api.get("/offers?from=2026-07-15&to=2026-07-15").items();
        assertThat(offers).hasSize(1);
        return offers.get(0);
    }

    @Test
    void eachColumnGoesToItsFieldAndTimesAreAlwaysUtc() {
        Answer receipt = api.post(
                IMPORT + "?timeZone=America/New_York",
                HEADER
                        + bid(
                                "Market=HAM;Zero Start-Up Cost=Y;Dispatch MW1=50;Dispatch MW2=90;Dispatch $/MW1=-11;Dispatch $/MW2=12;"
                                        + "10 Min Spin Cost=.00;10 Min Non-Synch Cost=2;30 Min Spin Cost=3;Regulation MW=4;Regulation Cost=5;Regulation Movement Cost=.60"));

        assertThat(oddRows(receipt)).isEmpty();
        assertThat(storedOffer()).hasToString("""
                {"market":"REAL_TIME","hourBeginning":"2026-07-15T17:00:00-04:00","resource":"7","mode":"ISO_COMMITTED_FLEXIBLE","minMw":20.0,"maxMw":90.0,\
                "minGenDollarsPerHour":500.0,"startupDollars":0.0,"energyOffer":[{"upToMw":50.0,"price":-11.0},{"upToMw":90.0,"price":12.0}],\
                "spinPrice":0.0,"tenPrice":2.0,"thirtyPrice":3.0,"regulationMw":4.0,"regulationCapacityPrice":5.0,"regulationMovementPrice":0.6}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dispatch MW1=95                                                                   | CURVE_PAST_UPPER_LIMIT      | /maxMw               | 90.0
            Dispatch MW1=20                                                                   | CURVE_BELOW_MINIMUM         | /minMw               | 20.0
            Fixed Min Gen MW=-310;Fixed Min Gen Cost=-2480;Upper Oper Limit=0;Dispatch MW1=0  | PUMPING                     | /energyOffer/0/price | 8.0
            Fixed Min Gen MW=-310;Upper Oper Limit=0;Dispatch MW1=0                           | PUMPING                     | /resource            | 7 pumping
            Fixed Min Gen MW=;Dispatch MW1=;Dispatch $/MW1=;Regulation MW=8;Regulation Cost=6 | REGULATION_ONLY             | /minMw               | -8.0
            Bid SCHD Type Id=4;Self Commit MW1=30;Self Commit MW2=50                          | SELF_SCHEDULE_VARIES        | /minMw               | 40.0
            Bid SCHD Type Id=5;Self Commit MW1=95                                             | SELF_SCHEDULE_ABOVE_LIMIT   | /minMw               | 90.0
            Bid SCHD Type Id=5;Self Commit MW1=5;Self Commit Timestamp1=14JUL2026:21:00:00    | SELF_SCHEDULE_STAMPS_DIFFER | /minMw               | 5.0
            30 Min Spin Cost=3;30 Min Non-Synch Cost=9                                        | TWO_THIRTY_MINUTE_PRICES    | /thirtyPrice         | 3.0
            30 Min Non-Synch Cost=9;30 Min Non-Synch MW=40                                    | RESERVE_MW_GIVEN            | /thirtyPrice         | 9.0""")
    void anOddRowIsStoredAndCounted(String changes, String reason, String field, String value) {
        assertThat(oddRows(api.post(IMPORT, HEADER + bid(changes)))).containsExactly(reason + " 1");
        assertThat(storedOffer().requiredAt(field).asString()).isEqualTo(value);
    }

    @Test
    void unreadableRowsAreCountedAndNeverRefuseTheRest() {
        String unreadable = Stream.of(
                                "Upper Oper Limit=many",
                                "Bid SCHD Type Id=9",
                                "Duration=2",
                                "Bid SCHD Type Id=5",
                                "Dispatch MW2=95;Dispatch $/MW2=-1")
                        .map(BidFilesTest::bid)
                        .collect(joining())
                + "7,cut short\n\"" + bid("");

        Answer receipt = api.post(IMPORT, HEADER + bid("") + unreadable + bid(""));

        assertThat(oddRows(receipt)).containsExactly("UNREADABLE 7");
        assertThat(receipt.json().at("/files/0/rows").intValue()).isEqualTo(9);
        assertThat(receipt.warnings())
                .singleElement()
                .asString()
                .contains("ROWS_LEFT_OUT: 7 row(s)", "row 3, column Upper Oper Limit: 'many' is not a number");
        assertThat(storedOffer().get("maxMw").doubleValue()).isEqualTo(90);
        assertThat(api.post(IMPORT, HEADER + unreadable).refusal(422)).contains("None of the rows can be read");
    }

    @Test
    void aBadFileLaterInAZipLeavesNoOffersBehind() {
        Map<String, byte[]> files = Map.of(
                "a.csv", (HEADER + bid("").repeat(6_000)).getBytes(UTF_8), "b.csv", "Some,Other\n1,2".getBytes(UTF_8));

        assertThat(api.post(IMPORT, Zips.of(files)).refusal(422)).startsWith("b.csv");
        assertThat(rowsIn("offer")).isZero();
    }

    @Test
    void aGeneratorsLastRowOfCommitmentDataJoinsWhatIsStored() {
        api.post("/resources", "name,zone,minUpHours\n7,J,2").succeeded();

        Answer receipt = api.post(IMPORT, """
                Masked Gen ID,Min Run Time,Min Down Time,Max Stops per Day,Start Up Notification,Start Up bid Time 1,Start Up bid Time 2,Start Up bid Cost 1,Start Up bid Cost 2
                7,   12.00,    2.00,    9,     .00,   12.00, ,     295.00,
                7,   17.30,     .50,    9,     .00,   12.00,   24.00,     300.00,     495.00
                """);

        assertThat(oddRows(receipt)).containsExactly("PART_HOURS 1", "REPEATED_GENERATOR 1");
        assertThat(api.get("/resources").items()).singleElement().hasToString("""
                {"name":"7","zone":"J","minUpHours":18,"minDownHours":1,"startupDollars":300.0,"coldStarts":[{"hoursOffline":24.0,"coldStartDollars":495.0}]}""");
    }
}
