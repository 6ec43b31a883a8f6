package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.ZonalLoad;
import org.headroom.uncertainty.quality.Finding;

/** Faults planted at random in a day of zonal load cost their own hours and no others, in whatever order the rows come. */
class QualityProperties {
    private static final List<Instant> HOURS =
            Period.ofDay(LocalDate.of(2026, 11, 1)).hours();

    private record Row(Instant hour, Zone zone, double mw) {}

    @Property(seed = "23", tries = 200, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void onlyFaultyHoursAreLeftOutAndEachIsNamed(@ForAll long seed) {
        Random random = new Random(seed);
        List<Row> rows = new ArrayList<>();
        Map<Instant, Double> clean = new TreeMap<>();
        for (Instant hour : HOURS) {
            Zone faulty = random.nextInt(4) == 0 ? Zone.ALL.get(random.nextInt(7)) : null;
            double totalMw = 0;
            for (Zone zone : Zone.ALL) {
                double mw = 1_000 + random.nextInt(200);
                totalMw += mw;
                List<Double> given = zone == faulty
                        ? List.of(
                                        List.<Double>of(),
                                        List.of(0.0),
                                        List.of(-mw),
                                        List.of(1_000 * mw),
                                        List.of(mw, mw + 1),
                                        List.of(mw, 0.0, mw))
                                .get(random.nextInt(6))
                        : Collections.nCopies(1 + random.nextInt(2), mw);
                given.forEach(value -> rows.add(new Row(hour, zone, value)));
            }
            if (faulty == null) {
                clean.put(hour, totalMw);
            }
        }
        Collections.shuffle(rows, random);

        ZonalLoad load = new ZonalLoad(HistoryField.ACTUAL_MW, false);
        rows.forEach(row -> load.add("hour", row.hour, Set.of(row.zone), row.mw));
        HistoryBatch batch = new HistoryBatch();
        load.addTo(batch, HOURS);
        List<Finding> findings = batch.screen();

        assertThat(batch.entries().values().stream()
                        .map(HistoryEntry::statewide)
                        .collect(Collectors.toMap(HistoryHour::hourBeginning, HistoryHour::actualMw)))
                .isEqualTo(clean);
        assertThat(findings.stream().map(finding -> finding.key().hour()).collect(Collectors.toSet()))
                .isEqualTo(
                        HOURS.stream().filter(hour -> !clean.containsKey(hour)).collect(Collectors.toSet()));
    }
}
