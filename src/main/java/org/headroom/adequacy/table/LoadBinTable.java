package org.headroom.adequacy.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Replaces the load bins, and what each zone's load is multiplied by in them. */
public final class LoadBinTable implements PartTable<LoadBinTable.LoadBinRow> {
    /**
     * One load bin, in one zone or in all.
     *
     * @param bin Counts from 1.
     * @param probability How likely the bin is. It is the same in all the bin's rows, and the bins' add up to 1.
     * @param zone The zone's name. A row with none is for every zone that has no row of its own in that bin.
     * @param multiplier What the load is multiplied by.
     */
    public record LoadBinRow(
            int bin, double probability, @Nullable String zone, double multiplier) {
        public LoadBinRow {
            Quantities.requireBetween("bin", bin, 1, PowerSystem.MAX_BINS, "Number the bins from 1.");
            Quantities.requireBetween("probability", probability, 0, 1, "Give a probability as a fraction.");
            Quantities.requireBetween("multiplier", multiplier, 0, 10, "Give a factor, such as 1.04.");
        }
    }

    private record Key(int bin, @Nullable String zone) {}

    private final PowerSystem base;
    private final SystemCheck check;
    private final NavigableMap<Integer, Double> probabilities = new TreeMap<>();
    private final Map<Key, Double> multipliers = new HashMap<>();

    public LoadBinTable(PowerSystem base) {
        this.base = base;
        this.check = new SystemCheck(base.zones());
    }

    public static Stream<LoadBinRow> rowsOf(PowerSystem system) {
        return IntStream.range(0, system.loadBinProbabilities().size())
                .boxed()
                .flatMap(bin -> system.zones().stream()
                        .map(zone -> new LoadBinRow(
                                bin + 1, system.loadBinProbabilities().get(bin), zone.name(), zone.multiplierIn(bin))));
    }

    @Override
    public void add(LoadBinRow row) {
        if (row.zone != null) {
            check.requireZone("zone", row.zone);
        }
        if (probabilities.computeIfAbsent(row.bin, first -> row.probability) != row.probability) {
            throw new InvalidValueException(
                    "probability", "An earlier row gives this bin another probability. Use one.");
        } else if (multipliers.putIfAbsent(new Key(row.bin, row.zone), row.multiplier) != null) {
            throw new InvalidValueException("bin", "An earlier row has this bin and zone. Keep one.");
        }
    }

    @Override
    public PowerSystem system() {
        if (probabilities.size() < probabilities.lastKey()) {
            throw new InvalidValueException(
                    "",
                    "Some bins under " + probabilities.lastKey() + " have no row. Number them from 1, with no gap.");
        }
        return base.withLoadBins(
                List.copyOf(probabilities.values()),
                base.zones().stream().map(this::inBins).toList());
    }

    private SystemZone inBins(SystemZone zone) {
        List<Double> given = probabilities.keySet().stream()
                .flatMap(bin -> Stream.ofNullable(
                        Fields.latest(multipliers.get(new Key(bin, null)), multipliers.get(new Key(bin, zone.name())))))
                .toList();
        if (!given.isEmpty() && given.size() < probabilities.size()) {
            throw new InvalidValueException(
                    "",
                    "Zone %s has a multiplier in only some bins. Give one in each."
                            .formatted(InvalidValueException.quote(zone.name())));
        }
        return new SystemZone(
                zone.name(), zone.loadMw(), given.isEmpty() ? null : given, zone.emergencyMw(), zone.external());
    }
}
