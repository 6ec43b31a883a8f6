package org.headroom.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.table.Tables.Sample;

/** Files written by the JDK's own formatters, in many locales, are read exactly or called ambiguous. Never misread. */
class TableProperties {
    private static final List<Locale> LOCALES =
            List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"));
    private static final List<String> DATES = List.of(
            "uuuu-MM-dd'T'HH:mmXXX",
            "M/d/uuuu h:mm a XX",
            "dd/MM/uuuu HH:mm:ss X",
            "dd.MM.uuuu HH:mm z",
            "d-MMM-uu H:mm z");

    @Property(seed = "3", tries = 500)
    void anyLocalesFileIsReadExactlyOrCalledAmbiguous(@ForAll long seed) {
        Random random = new Random(seed);
        NumberFormat numbers = NumberFormat.getNumberInstance(LOCALES.get(random.nextInt(LOCALES.size())));
        numbers.setGroupingUsed(random.nextBoolean());
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(DATES.get(random.nextInt(DATES.size())), Locale.US)
                .withZone(MarketClock.ZONE);
        double scale = Math.pow(10, random.nextInt(4));
        List<Sample> rows = Stream.generate(() -> new Sample(
                        Instant.parse("2020-01-01T00:00:00Z").plusSeconds(3600L * random.nextInt(80_000)),
                        Zone.J,
                        random.nextInt(-2_000, 40_000) / scale,
                        null,
                        null))
                .limit(1 + random.nextInt(5))
                .toList();
        String csv = rows.stream()
                .map(row -> dates.format(row.hourBeginning()) + ";J;" + numbers.format(row.loadMw()))
                .collect(joining("\n", "hourBeginning;zone;loadMw\n", ""));

        try {
            assertThat(Tables.rows(csv)).isEqualTo(rows);
            Statistics.collect("read");
        } catch (ProblemException refusal) {
            assertThat(refusal.faults()).allMatch(fault -> fault.detail().contains("ambiguous"), csv);
            Statistics.collect("ambiguous");
        }
        Statistics.coverage(coverage -> coverage.check("read").percentage(share -> share > 60));
    }

    @Property(seed = "4", tries = 1500)
    void aDamagedFileIsReadOrRefusedButNeverCrashes(@ForAll long seed, @ForAll boolean json) {
        Random random = new Random(seed);
        byte[] file = (json
                        ? "{\"items\": [{\"hourBeginning\": \"2026-07-15T17:00-04:00\", \"zone\": \"J\", \"loadMw\": 1.5e3, \"share\": null}]}"
                        : "hourBeginning,zone,loadMw,share\n\"7/15/2026 5:00 PM\",J,\"1,234.5\",5%\n15 Jul 2026 17:00 EDT,K,2,\n")
                .getBytes(UTF_8);
        byte[] alphabet = "\"',;.-+:/ \n\t{}[]eE%0199".getBytes(UTF_8);
        for (int i = random.nextInt(4); i >= 0; i--) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? alphabet[random.nextInt(alphabet.length)] : (byte) random.nextInt();
        }

        try {
            assertThat(Tables.rows(file)).isNotEmpty().allMatch(row -> Double.isFinite(row.loadMw()));
        } catch (ProblemException refusal) {
            assertThat(refusal.type().status()).isIn(400, 422);
        }
    }
}
