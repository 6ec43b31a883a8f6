package org.headroom.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.testing.Api;
import org.headroom.testing.RunningJar;
import org.springframework.util.FileSystemUtils;

/** Imports years of synthetic daily load files, in NYISO's layouts, as one upload into the jar with a 512 MB heap. */
public final class ArchiveBenchmark {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("MM/dd/yyyy HH:mm:ss", Locale.US).withZone(MarketClock.ZONE);
    private static final DateTimeFormatter LABEL =
            DateTimeFormatter.ofPattern("zzz", Locale.US).withZone(MarketClock.ZONE);

    private ArchiveBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(folder, "-Xmx512m")) {
            Api api = jar.api();
            Psql psql = new Psql(folder);
            for (boolean withReadings : List.of(false, true)) {
                String files = withReadings ? "isolf, palIntegrated and pal" : "isolf and palIntegrated";
                Timings twoYears = time(api, psql, 2, withReadings, 1);
                twoYears.print("Two years of " + files);
                time(api, psql, 20, withReadings, 0).print("  twenty years", twoYears);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Timings time(Api api, Psql psql, int years, boolean withReadings, int warmUps) throws Exception {
        Period period = new Period(
                Period.ofYear(2026 - years).start(), Period.ofYear(2025).end());
        byte[] archive = archive(period, withReadings);
        return Timings.of(
                warmUps,
                1,
                () -> psql.run("truncate history, superseded_history, forecast, forecast_vintage"),
                () -> assertThat(api.post("/imports/nyiso", archive)
                                .json()
                                .at("/history/added")
                                .intValue())
                        .isEqualTo(period.hours().size()));
    }

    private static byte[] archive(Period period, boolean withReadings) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Period day : period.split(1)) {
                LocalDate date = MarketClock.dayOf(day.start());
                Map<String, String> files = new HashMap<>(
                        Map.of("isolf", forecast(date), "palIntegrated", actual(day, 60, "Integrated Load")));
                if (withReadings) {
                    files.put("pal", actual(day, 5, "Load"));
                }
                for (Map.Entry<String, String> file : files.entrySet()) {
                    zip.putNextEntry(
                            new ZipEntry(date.format(DateTimeFormatter.BASIC_ISO_DATE) + file.getKey() + ".csv"));
                    zip.write(file.getValue().getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static String forecast(LocalDate first) {
        StringBuilder file =
                new StringBuilder(Zone.ALL.stream().map(Zone::alias).collect(joining(",", "Time Stamp,", ",NYISO\n")));
        for (Instant hour : Period.ofDays(first, first.plusDays(5)).hours()) {
            file.append('"').append(STAMP.format(hour)).append('"');
            Zone.ALL.forEach(zone -> file.append(',').append(loadMw(zone, hour)));
            file.append(',')
                    .append(Zone.ALL.stream()
                            .mapToLong(zone -> loadMw(zone, hour))
                            .sum())
                    .append('\n');
        }
        return file.toString();
    }

    private static String actual(Period day, int minutes, String heading) {
        StringBuilder file = new StringBuilder("Time Stamp,Time Zone,Name,PTID," + heading + "\n");
        for (Instant time = day.start(); time.isBefore(day.end()); time = time.plusSeconds(60L * minutes)) {
            String stamp = "\"" + STAMP.format(time) + "\",\"" + LABEL.format(time) + "\",\"";
            for (Zone zone : Zone.ALL) {
                file.append(stamp)
                        .append(zone.alias())
                        .append("\",61752,")
                        .append(loadMw(zone, time))
                        .append(".4\n");
            }
        }
        return file.toString();
    }

    private static long loadMw(Zone zone, Instant time) {
        return Math.round((1_000 + 100 * zone.ordinal()) * (1 + 0.2 * Math.sin(time.getEpochSecond() / 13_000.0)));
    }
}
