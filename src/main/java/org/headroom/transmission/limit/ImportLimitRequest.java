package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.transmission.SecurityCase;
import org.headroom.transmission.network.Ratings;
import org.jspecify.annotations.Nullable;

/**
 * A search for how much a locality can import after two contingencies. Branches are named as bus-bus-circuit.
 *
 * @param networkCase The name of a stored case.
 * @param networkCaseVersion The case's version. By default the newest.
 * @param locality The importing buses. Their generation falls, in proportion to its capacity.
 * @param source The buses whose generation rises, in proportion to its capacity. By default all outside the locality and its neighbours.
 * @param neighbours Other control areas. Each gets a Locality Exchange Factor, and its ties are not in the default interface.
 * @param interfaceBranches The branches whose flow is the import, each with one end in the locality. By default all such.
 * @param ratings The ratings that hold after the second contingency. By default EMERGENCY. Before it, normal ones do.
 * @param monitored The branches that may limit. By default the interface's.
 * @param outages The branches that may be out first. By default all, or in a case with over 2,000, those that most affect the monitored ones.
 * @param contingencies Second contingencies of several branches. Each of the outages is one as well.
 * @param minShiftFactor A branch limits only if it then carries this share of the transfer. By default 0.05.
 * @param eford The share of time that the locality's capacity is out. With it, the result has the floor.
 * @param peakLoadMw The peak for that floor, in MW. By default the locality's load in the case.
 * @param alsoMonitored More branches that may limit, by voltage, place or name.
 * @param generatorOutages Whether the loss of one of the locality's generators may be the first or the second event. By default false.
 * @param redispatchMw How much generation may be moved between the two events, within the locality and within the source, in MW. By default none.
 */
public record ImportLimitRequest(
        String networkCase,
        @Nullable Integer networkCaseVersion,
        BusSet locality,
        @Nullable BusSet source,
        @Nullable List<Neighbour> neighbours,
        @Nullable List<String> interfaceBranches,
        @Nullable Ratings ratings,
        @Nullable List<String> monitored,
        @Nullable List<String> outages,
        @Nullable List<Contingency> contingencies,
        @Nullable Double minShiftFactor,
        @Nullable Double eford,
        @Nullable Double peakLoadMw,
        @Nullable Facilities alsoMonitored,
        @Nullable Boolean generatorOutages,
        @Nullable Double redispatchMw) {

    private static final int MAX_CONTINGENCIES = 1_000;

    public ImportLimitRequest {
        ratings = requireNonNullElse(ratings, Ratings.EMERGENCY);
        minShiftFactor = requireNonNullElse(minShiftFactor, 0.05);
        Quantities.requireBetween("minShiftFactor", minShiftFactor, 0.001, 1, "Give a fraction, such as 0.05.");
        Quantities.requireAtMost("neighbours", requireNonNullElse(neighbours, List.of()), 20);
        Names.requireDistinct("neighbours", requireNonNullElse(neighbours, List.of()), Neighbour::name);
        Quantities.requireAtMost("contingencies", requireNonNullElse(contingencies, List.of()), MAX_CONTINGENCIES);
        Names.requireDistinct("contingencies", requireNonNullElse(contingencies, List.of()), Contingency::name);
        Quantities.requireMw("redispatchMw", redispatchMw);
        if (eford != null) {
            new SecurityCase("locality", requireNonNullElse(peakLoadMw, 1.0), 0, eford, null).floor();
        } else if (peakLoadMw != null) {
            throw new InvalidValueException(
                    "eford", "peakLoadMw serves only the floor, which needs eford too. Add it.");
        }
    }

    public ImportLimitRequest withVersion(int version) {
        return new ImportLimitRequest(
                networkCase,
                version,
                locality,
                source,
                neighbours,
                interfaceBranches,
                ratings,
                monitored,
                outages,
                contingencies,
                minShiftFactor,
                eford,
                peakLoadMw,
                alsoMonitored,
                generatorOutages,
                redispatchMw);
    }
}
