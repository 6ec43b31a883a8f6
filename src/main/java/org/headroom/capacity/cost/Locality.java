package org.headroom.capacity.cost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.PeakShares;
import org.headroom.capacity.cost.NetCone.NetConeBasis;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.transmission.SecurityCase;
import org.jspecify.annotations.Nullable;

/**
 * A group of zones with a capacity requirement of its own. Localities may nest, to any depth, but not partly overlap.
 *
 * @param name Unique among the localities.
 * @param zones All its zones, those of localities inside it included.
 * @param peakLoadMw The locality's forecast peak load, of which its LCR is a share, in MW.
 * @param levelOfExcessMw What is added to its requirement for costing, in MW. It includes its children's. By default 0.
 * @param transmissionSecurity What the locality's floor is worked out from.
 * @param floor The locality's lowest LCR, given directly instead of by transmissionSecurity.
 * @param shiftWeights How capacity that is added or removed is spread over its own zones, as shares that add up to 1. By
 *     default, as their installed capacity is.
 * @param netCone The locality's net CONE curve, as points.
 * @param netConeBasis What the locality's net CONE curve is built from, instead of netCone.
 * @param lcr The locality's requirement as a share of its peak. Costs need it. A least-cost search takes it as a place to start.
 */
public record Locality(
        String name,
        List<String> zones,
        double peakLoadMw,
        @Nullable Double levelOfExcessMw,
        @Nullable TransmissionSecurity transmissionSecurity,
        @Nullable Double floor,
        @Nullable Map<String, Double> shiftWeights,
        @Nullable List<NetConePoint> netCone,
        @Nullable NetConeBasis netConeBasis,
        @Nullable Double lcr) {

    /**
     * What a floor is worked out from.
     *
     * @param importLimitMw What the locality can import after two contingencies, in MW.
     * @param importLimitStudy The id of an import limit study that has found the limit, instead of importLimitMw.
     * @param eford The share of time that its capacity is out.
     * @param specialCaseResourcesMw The locality's special case resources, in installed MW, which raise the floor. By default 0.
     */
    public record TransmissionSecurity(
            @Nullable Double importLimitMw,
            @Nullable UUID importLimitStudy,
            double eford,
            @Nullable Double specialCaseResourcesMw) {
        public TransmissionSecurity {
            if (importLimitMw == null && importLimitStudy == null) {
                throw new InvalidValueException(
                        "importLimitMw", "importLimitMw is required, unless importLimitStudy is given.");
            }
            SecurityCase.check(requireNonNullElse(importLimitMw, 0.0), eford, specialCaseResourcesMw);
        }

        public TransmissionSecurity withLimit(double mw, @Nullable UUID study) {
            return new TransmissionSecurity(mw, study, eford, specialCaseResourcesMw);
        }

        /** A study's limit is looked up before the request is queued. */
        public double limitMw() {
            return requireNonNull(importLimitMw);
        }
    }

    public Locality {
        Names.requireName("name", name);
        SecurityCase.requirePeak(peakLoadMw);
        Quantities.requireMw("levelOfExcessMw", levelOfExcessMw);
        PeakShares.requireLcr("floor", floor);
        PeakShares.requireLcr("lcr", lcr);
        Quantities.requireAtMost("zones", zones, PowerSystem.MAX_ZONES);
        if (zones.isEmpty() || Set.copyOf(zones).size() < zones.size()) {
            throw new InvalidValueException("zones", "Name at least one zone, and each only once.");
        } else if (floor != null && transmissionSecurity != null) {
            throw new InvalidValueException("floor", "Give floor or transmissionSecurity, not both.");
        }
        zones = List.copyOf(zones);
    }

    /** Zero where it has none. */
    public double lowestLcr() {
        return transmissionSecurity == null
                ? requireNonNullElse(floor, 0.0)
                : new SecurityCase(
                                name,
                                peakLoadMw,
                                transmissionSecurity.limitMw(),
                                transmissionSecurity.eford,
                                transmissionSecurity.specialCaseResourcesMw)
                        .floor()
                        .floor();
    }

    public static Optional<Locality> innermost(List<Locality> localities, String zone) {
        return localities.stream()
                .filter(it -> it.zones.contains(zone))
                .min(Comparator.comparingInt(it -> it.zones.size()));
    }

    public Locality withFloor(@Nullable TransmissionSecurity security, @Nullable Double direct) {
        return new Locality(
                name, zones, peakLoadMw, levelOfExcessMw, security, direct, shiftWeights, netCone, netConeBasis, lcr);
    }

    public Locality withNetCone(List<NetConePoint> points) {
        return new Locality(
                name, zones, peakLoadMw, levelOfExcessMw, transmissionSecurity, floor, shiftWeights, points, null, lcr);
    }
}
