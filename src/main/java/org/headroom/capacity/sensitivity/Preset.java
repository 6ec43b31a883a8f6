package org.headroom.capacity.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Tie;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** A ready set of scenarios. */
public enum Preset {
    /** The 21 that NYISO tested its method on in 2017. */
    NYISO;

    private static final double GENERATION_MW = 500;
    private static final double TRANSMISSION_MW = 1_000;
    private static final double NET_CONE = 25;

    /** The system needs zones F, G, J and K, with the last three in three localities. */
    public List<Scenario> scenarios(PowerSystem system, List<Locality> localities) {
        List<Locality> named = Stream.of("G", "J", "K")
                .flatMap(zone -> Locality.innermost(localities, zone).stream())
                .distinct()
                .toList();
        if (named.size() < 3 || !system.zoneNames().contains("F")) {
            throw new InvalidValueException(
                    "preset",
                    "NYISO's scenarios need zone F, and zones G, J and K each in a locality of its own. Give scenarios instead.");
        }
        List<Scenario> scenarios = new ArrayList<>();
        for (String zone : List.of("G", "J", "K", "F")) {
            scenarios.add(generation(zone, GENERATION_MW, null));
            scenarios.add(generation(zone, -GENERATION_MW, null));
        }
        for (String zone : List.of("G", "K")) {
            scenarios.add(generation(zone, GENERATION_MW, "J"));
            scenarios.add(generation(zone, -GENERATION_MW, "J"));
        }
        scenarios.add(transmission(system, named.get(0)));
        for (String area : Stream.concat(named.stream().map(Locality::name), Stream.of(Areas.STATE))
                .toList()) {
            for (double dollars : List.of(NET_CONE, -NET_CONE)) {
                scenarios.add(new Scenario(
                        signed(dollars) + " net CONE " + area,
                        null,
                        null,
                        null,
                        null,
                        null,
                        Map.of(area, dollars),
                        null));
            }
        }
        return scenarios;
    }

    private static Scenario generation(String zone, double mw, @Nullable String opposite) {
        Map<String, Double> changes = new TreeMap<>(Map.of(zone, mw));
        String name = signed(mw) + " " + zone;
        if (opposite != null) {
            changes.put(opposite, -mw);
            name += " " + signed(-mw) + " " + opposite;
        }
        return new Scenario(name, changes, null, null, null, null, null, null);
    }

    /** UPNY-SENY is the one tie into G from outside its locality. */
    private static Scenario transmission(PowerSystem system, Locality ofG) {
        List<Tie> ties = system.ties().stream()
                .filter(tie -> tie.to().equals("G") && !ofG.zones().contains(tie.from()))
                .toList();
        if (ties.size() != 1 || ofG.floor() != null) {
            throw new InvalidValueException(
                    "preset",
                    "NYISO's scenarios need one tie into G from upstate, for UPNY-SENY, and any floor there given as transmissionSecurity. Give scenarios instead.");
        }
        return new Scenario(
                signed(TRANSMISSION_MW) + " UPNY-SENY",
                null,
                null,
                Map.of(ties.get(0).name(), TRANSMISSION_MW),
                ofG.transmissionSecurity() == null ? null : Map.of(ofG.name(), TRANSMISSION_MW),
                null,
                null,
                null);
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Quantities.plain(value);
    }
}
