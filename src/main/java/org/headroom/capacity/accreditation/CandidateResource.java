package org.headroom.capacity.accreditation;

import static org.headroom.adequacy.system.PowerSystem.listed;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Unit;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A resource to be accredited. Its parts are added to the system together, under names that the system does not have.
 *
 * @param name Unique among the candidates.
 * @param zone The zone that all its parts are in, where it is compared with perfect capacity.
 * @param units Generating units, as in a system.
 * @param profiles Output that is given hour by hour, and is the same in every weather year.
 * @param storage Stores of energy, as in a system.
 * @param demandResponse Demand response, as in a system.
 */
public record CandidateResource(
        String name,
        String zone,
        @Nullable List<Unit> units,
        @Nullable List<Profile> profiles,
        @Nullable List<StorageUnit> storage,
        @Nullable List<DemandResponse> demandResponse) {

    public CandidateResource {
        Names.requireName("name", name);
    }

    /** Checks it against the system too. */
    public Addition addedTo(PowerSystem system) {
        new SystemCheck(system.zones()).requireInternalZone("zone", zone);
        PowerSystem with = system.withUnits(joined("units", units, system.units(), Unit::name, Unit::zone))
                .withProfiles(joined("profiles", profiles, system.profiles(), Profile::name, Profile::zone))
                .withStorage(joined("storage", storage, system.storage(), StorageUnit::name, StorageUnit::zone))
                .withDemandResponse(joined(
                        "demandResponse",
                        demandResponse,
                        system.demandResponse(),
                        DemandResponse::name,
                        DemandResponse::zone));
        double nameplateMw = Quantities.round(with.installedMw(List.of(zone)) - system.installedMw(List.of(zone)));
        if (nameplateMw <= 0) {
            throw new InvalidValueException(
                    "",
                    "The candidate has no capacity. Give it units, profiles, storage or demandResponse with some MW.");
        }
        return new Addition(name, zone, nameplateMw, with);
    }

    /** Its own come first, so that a fault in one is placed at its own entry. */
    private <T> List<T> joined(
            String field,
            @Nullable List<T> own,
            @Nullable List<T> stored,
            Function<T, String> nameOf,
            Function<T, String> zoneOf) {
        Set<String> taken = listed(stored).stream().map(nameOf).collect(Collectors.toSet());
        Fields.check(field, listed(own), part -> {
            if (taken.contains(nameOf.apply(part))) {
                throw new InvalidValueException(
                        "name",
                        "The system already has one of this name. A candidate is added to it, so give a new name.");
            } else if (!zoneOf.apply(part).equals(zone)) {
                throw new InvalidValueException(
                        "zone",
                        "The candidate is in " + InvalidValueException.quote(zone)
                                + ". Put all its parts there, or make them separate candidates.");
            }
        });
        return Stream.concat(listed(own).stream(), listed(stored).stream()).toList();
    }
}
