package org.headroom.adequacy.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;

/** Sets the output of profiles, as shares of their capacity. Profiles that the table does not reach keep theirs. */
public final class ShapeTable implements PartTable<ShapeTable.ShapeRow> {
    /**
     * The output of one or more profiles in one hour.
     *
     * @param hour Counts from 1. Each shape needs every hour of the system's year.
     * @param profile A profile's name, or the first words of several, such as "Land wind". Where two fit, the longer wins.
     * @param share The output as a share of capacity.
     */
    public record ShapeRow(int hour, String profile, double share) {}

    /** One hour of a sheet with a column for each shape. */
    public record WideRow(int hour, Map<String, Double> share) {}

    private final PowerSystem base;
    private final Map<String, double[]> shapes = new LinkedHashMap<>();

    public ShapeTable(PowerSystem base) {
        this.base = base;
    }

    public static Stream<ShapeRow> rowsOf(PowerSystem system) {
        return IntStream.range(0, system.hours())
                .boxed()
                .flatMap(hour -> system.profiles().stream()
                        .filter(profile -> profile.capacityMw() > 0)
                        .map(profile -> new ShapeRow(
                                hour + 1, profile.name(), profile.outputMw().get(hour) / profile.capacityMw())));
    }

    /** Which of a wide sheet's headings reach some profile. */
    public List<String> shapesAmong(List<String> headings) {
        return headings.stream()
                .filter(heading -> base.profiles().stream().anyMatch(profile -> fits(heading, profile)))
                .toList();
    }

    private static boolean fits(String shape, Profile profile) {
        return (profile.name() + " ").regionMatches(true, 0, shape + " ", 0, shape.length() + 1);
    }

    public void add(WideRow row) {
        row.share.forEach((shape, share) -> add(row.hour, shape, share, "share" + Fields.step(shape)));
    }

    @Override
    public void add(ShapeRow row) {
        add(row.hour, row.profile, row.share, "share");
    }

    private void add(int hour, String shape, double share, String field) {
        Quantities.requireBetween("hour", hour, 1, base.hours(), "Number the system's hours from 1.");
        Quantities.requireBetween(field, share, -1, 1, "Give a share of capacity, and not MW: 35% is 0.35.");
        double[] shares = shapes.computeIfAbsent(shape.toLowerCase(Locale.ROOT), first -> {
            if (shapesAmong(List.of(shape)).isEmpty()) {
                SystemCheck.requireKnown(
                        "profile",
                        shape,
                        base.profiles().stream().map(Profile::name).toList(),
                        "profile");
            }
            return DoubleStream.generate(() -> Double.NaN).limit(base.hours()).toArray();
        });
        if (!Double.isNaN(shares[hour - 1]) && shares[hour - 1] != share) {
            throw new InvalidValueException(
                    "hour", "Hour " + hour + " of this shape was already given, with another share. Keep one.");
        }
        shares[hour - 1] = share;
    }

    @Override
    public PowerSystem system() {
        if (shapes.isEmpty()) {
            throw new InvalidValueException("", "The table has no shares. Give them under each profile's name.");
        }
        shapes.forEach((shape, shares) -> IntStream.range(0, shares.length)
                .filter(hour -> Double.isNaN(shares[hour]))
                .findFirst()
                .ifPresent(hour -> {
                    throw new InvalidValueException(
                            "",
                            "%s has no share for hour %s. Give every hour from 1 to %s."
                                    .formatted(InvalidValueException.quote(shape), hour + 1, shares.length));
                }));
        return base.withProfiles(base.profiles().stream().map(this::shaped).toList());
    }

    private Profile shaped(Profile profile) {
        return shapes.entrySet().stream()
                .filter(shape -> fits(shape.getKey(), profile))
                .max(Comparator.comparingInt(shape -> shape.getKey().length()))
                .map(shape -> Profile.shaped(
                        profile.name(), profile.zone(), profile.capacityMw(), DoubleStream.of(shape.getValue())))
                .orElse(profile);
    }
}
