package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A supplier, and what it offers.
 *
 * @param name Unique within the clearing.
 * @param zone A to K, or NYISO's name for the zone.
 * @param type Decides which reserves it may supply. By default GENERATOR.
 * @param status By default ONLINE. Offline, it supplies only non-synchronised reserve.
 * @param fixedSchedule Whether it is committed as fixed, and so supplies no reserve or regulation. By default false.
 * @param minMw Its output when online and not dispatched, in MW. By default 0. Only storage may go below zero.
 * @param maxMw Its upper operating limit, which energy, regulation and reserves share, in MW.
 * @param responseRateMwPerMin Its emergency response rate. Without one it supplies no synchronised reserve.
 * @param startMinutes How long it takes to start. Without it, it supplies no non-synchronised reserve.
 * @param energyOffer Blocks upward from minMw, at prices that never fall. Without any it stays at minMw.
 * @param reserveOffer Availability offers by product, in $/MWh. Day-ahead, a capable resource must make one and is
 *     scheduled only for the products that it names. In real time all are taken as 0.
 * @param regulationOffer Its offer of regulation.
 * @param ramp Limits on how fast its energy changes. Any such limit makes all the intervals clear together.
 */
public record Resource(
        String name,
        Zone zone,
        @Nullable ResourceType type,
        @Nullable Status status,
        @Nullable Boolean fixedSchedule,
        @Nullable Double minMw,
        double maxMw,
        @Nullable Double responseRateMwPerMin,
        @Nullable Double startMinutes,
        @Nullable List<EnergyBlock> energyOffer,
        @Nullable Map<ReserveProduct, Double> reserveOffer,
        @Nullable RegulationOffer regulationOffer,
        @Nullable Ramp ramp) {

    public enum Status {
        ONLINE,
        OFFLINE
    }

    public Resource {
        Names.requireName("name", name);
        Quantities.requireMw("maxMw", maxMw);
        Quantities.requireBetween(
                "minMw",
                minMw,
                type == ResourceType.STORAGE ? -Quantities.MAX_MW : 0,
                maxMw,
                "It cannot pass maxMw, and only STORAGE may go below zero.");
        Quantities.requireMwPerMinute("responseRateMwPerMin", responseRateMwPerMin);
        requireStartMinutes(startMinutes);
        if (ramp != null && type != ResourceType.STORAGE) {
            Quantities.requireMw("ramp/initialMw", ramp.initialMw());
        }
        energyOffer = energyOffer == null ? null : EnergyBlock.checked(energyOffer);
        if (reserveOffer != null) {
            reserveOffer.forEach((product, price) -> Quantities.requirePrice("reserveOffer/" + product, price));
            reserveOffer = Collections.unmodifiableMap(new TreeMap<>(reserveOffer));
        }
    }

    static void requireStartMinutes(@Nullable Double minutes) {
        Quantities.requireBetween("startMinutes", minutes, 0, 100_000, "Give it in minutes.");
    }

    public Resource with(Status other) {
        return new Resource(
                name,
                zone,
                type,
                other,
                fixedSchedule,
                minMw,
                maxMw,
                responseRateMwPerMin,
                startMinutes,
                energyOffer,
                reserveOffer,
                regulationOffer,
                ramp);
    }

    public Resource with(@Nullable Ramp other) {
        return new Resource(
                name,
                zone,
                type,
                status,
                fixedSchedule,
                minMw,
                maxMw,
                responseRateMwPerMin,
                startMinutes,
                energyOffer,
                reserveOffer,
                regulationOffer,
                other);
    }

    /** The most energy that it offers above its minimum. */
    public double offeredEnergyMw() {
        return !runs() || energyOffer == null || energyOffer.isEmpty()
                ? 0
                : Math.max(
                        0,
                        Math.min(maxMw, energyOffer.get(energyOffer.size() - 1).upToMw())
                                - requireNonNullElse(minMw, 0.0));
    }

    public boolean runs() {
        return status != Status.OFFLINE;
    }

    boolean followsDispatch() {
        return !requireNonNullElse(fixedSchedule, false);
    }
}
