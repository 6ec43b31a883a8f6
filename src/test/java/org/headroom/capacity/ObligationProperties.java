package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.capacity.obligation.Allocation;
import org.headroom.capacity.obligation.AreaRequirement;
import org.headroom.capacity.obligation.LoadShift;
import org.headroom.capacity.obligation.LseLoad;
import org.headroom.capacity.obligation.Obligation;
import org.headroom.capacity.obligation.ObligationArea;

/** Shares that must add up, whatever the loads. */
class ObligationProperties {
    @Property(seed = "15", tries = 200)
    void sharesAddUpExactlyAndEachIsWithinAKilowatt(@ForAll long seed) {
        Random random = new Random(seed);
        List<LseLoad> loads = IntStream.range(0, 2 + random.nextInt(40))
                .mapToObj(i -> new LseLoad(
                        "E" + i / 2,
                        "D" + i % 2,
                        i % 2 == 0 ? "NYCA" : "J",
                        random.nextBoolean() ? 100 : 1 + 1_000 * random.nextDouble()))
                .toList();
        double peakMw = loads.stream().mapToDouble(LseLoad::peakLoadMw).sum();
        List<ObligationArea> areas = List.of(
                new ObligationArea("NYCA", null, peakMw, 0.182, null, 9_111, 10_000, null, null, 1.1 * peakMw, 3.0),
                new ObligationArea("J", "NYCA", peakMw / 2, null, 0.805, 9_333, 10_000, null, null, null, 9.0));
        LoadShift shift = new LoadShift(
                "E0",
                random.nextBoolean() ? "New" : null,
                "D1",
                "J",
                random.nextDouble(),
                LocalDate.of(2026, 7, 9),
                LocalDate.of(2026, 8, 11),
                null);

        Allocation allocation = new Allocation(YearMonth.of(2026, 7), areas, loads, List.of(shift));

        for (AreaRequirement area : allocation.requirements()) {
            List<Obligation> rows = allocation.obligations().stream()
                    .filter(row -> row.area().equals(area.name()))
                    .toList();
            Function<Function<Obligation, BigDecimal>, BigDecimal> sum =
                    column -> rows.stream().map(column).reduce(BigDecimal.ZERO, BigDecimal::add);
            assertThat(List.of(sum.apply(Obligation::shareMw), sum.apply(Obligation::shareAfterMw)))
                    .containsOnly(area.unforcedMw());
            assertThat(List.of(sum.apply(Obligation::obligationMw), sum.apply(Obligation::obligationAfterMw)))
                    .containsOnly(area.obligationMw());
            double servedMw = rows.stream().mapToDouble(Obligation::peakLoadMw).sum();
            assertThat(rows)
                    .allSatisfy(row -> assertThat(row.shareMw().doubleValue())
                            .isCloseTo(area.unforcedMw().doubleValue() * row.peakLoadMw() / servedMw, within(0.00101)));
        }
    }
}
