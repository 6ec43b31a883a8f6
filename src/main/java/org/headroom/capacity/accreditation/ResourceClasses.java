package org.headroom.capacity.accreditation;

import static org.headroom.adequacy.system.PowerSystem.listed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.WeatherYear;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;

/** NYISO's accreditation classes in each of its capacity regions, as candidates of 100 MW. */
public final class ResourceClasses {
    private static final double MW = 100;
    private static final List<Integer> STORAGE_HOURS = List.of(2, 4, 6, 8);
    private static final double ROUND_TRIP_EFFICIENCY = 0.85;

    /** The candidate goes in the first zone. */
    private record CapacityRegion(String name, List<String> zones) {}

    private static final List<CapacityRegion> REGIONS = List.of(
            new CapacityRegion("ROS", List.of("F", "A", "B", "C", "D", "E")),
            new CapacityRegion("GHI", List.of("G", "H", "I")),
            new CapacityRegion("J", List.of("J")),
            new CapacityRegion("K", List.of("K")));

    /** A profile is of the first class that its name has a word of. */
    private enum Intermittent {
        OFFSHORE_WIND("offshore wind", "offshore"),
        LAND_WIND("land wind", "wind"),
        SOLAR("solar", "solar");

        private final String label;
        private final String word;

        Intermittent(String label, String word) {
            this.label = label;
            this.word = word;
        }

        boolean holds(Profile profile) {
            String name = profile.name().toLowerCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(kind -> name.contains(kind.word))
                    .findFirst()
                    .equals(Optional.of(this));
        }
    }

    private final PowerSystem system;
    private final List<Supplier<Addition>> additions = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> withoutShape = new ArrayList<>();

    public ResourceClasses(PowerSystem system) {
        this.system = system;
        if (!system.internalZoneNames()
                .containsAll(REGIONS.stream().map(region -> region.zones.get(0)).toList())) {
            throw new InvalidValueException(
                    "preset", "NYISO's classes need the zones F, G, J and K. Give candidates instead.");
        }
        for (int hours : STORAGE_HOURS) {
            REGIONS.forEach(
                    region -> add(hours + "-hour storage", region, name -> storage(name, region.zones.get(0), hours)));
        }
        for (Intermittent kind : List.of(Intermittent.SOLAR, Intermittent.LAND_WIND, Intermittent.OFFSHORE_WIND)) {
            List<Profile> all = system.profiles().stream()
                    .filter(profile -> kind.holds(profile)
                            && profile.capacityMw() > 0
                            && system.internalZoneNames().contains(profile.zone()))
                    .toList();
            if (all.isEmpty()) {
                withoutShape.add(kind.label);
                continue;
            }
            for (CapacityRegion region : kind == Intermittent.OFFSHORE_WIND ? REGIONS.subList(3, 4) : REGIONS) {
                List<Profile> near = all.stream()
                        .filter(profile -> region.zones.contains(profile.zone()))
                        .toList();
                add(kind.label, region, name -> like(name, region.zones.get(0), near.isEmpty() ? all : near));
            }
        }
    }

    public List<Supplier<Addition>> additions() {
        return List.copyOf(additions);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    public List<Warning> warnings() {
        return Warning.naming(
                        CapacityWarningCode.CLASS_LEFT_OUT,
                        "class(es) take their shape from the system's profiles, and none has solar, wind or offshore in its name to match",
                        withoutShape)
                .stream()
                .toList();
    }

    private void add(String label, CapacityRegion region, Function<String, Addition> addition) {
        String name = label + " " + region.name;
        names.add(name);
        additions.add(() -> addition.apply(name));
    }

    private Addition storage(String name, String zone, int hours) {
        StorageUnit store = new StorageUnit(
                partName(name), zone, MW, MW, MW * hours, ROUND_TRIP_EFFICIENCY, null, null, null, null);
        return new CandidateResource(name, zone, null, null, List.of(store), null).addedTo(system);
    }

    /** It has the profiles' shape in each weather year too. */
    private Addition like(String name, String zone, List<Profile> profiles) {
        Profile profile = new Profile(partName(name), zone, MW, shape(profiles, Map.of()));
        Addition usual = new CandidateResource(name, zone, null, List.of(profile), null, null).addedTo(system);
        List<WeatherYear> years = listed(system.weatherYears()).stream()
                .map(year -> {
                    Map<String, List<Double>> outputs = new HashMap<>(year.outputs());
                    outputs.put(profile.name(), shape(profiles, year.outputs()));
                    return new WeatherYear(year.name(), year.probability(), year.loadMw(), outputs);
                })
                .toList();
        return new Addition(name, zone, MW, usual.system().withWeatherYears(years));
    }

    private List<Double> shape(List<Profile> profiles, Map<String, List<Double>> inWeather) {
        double capacityMw = profiles.stream().mapToDouble(Profile::capacityMw).sum();
        return IntStream.range(0, system.hours())
                .mapToObj(hour -> MW
                        * Math.min(
                                1,
                                profiles.stream()
                                                .mapToDouble(profile -> inWeather
                                                        .getOrDefault(profile.name(), profile.outputMw())
                                                        .get(hour))
                                                .sum()
                                        / capacityMw))
                .toList();
    }

    private static String partName(String name) {
        return "Candidate " + name;
    }
}
