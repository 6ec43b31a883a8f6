package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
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
 * @param type Decides which reserves the resource may supply. By default GENERATOR.
 * @param status By default ONLINE. Offline, the resource supplies only non-synchronised reserve.
 * @param fixedSchedule Whether the resource is committed as fixed, and so supplies no reserve or regulation. By default false.
 * @param minMw The output when online and not dispatched, in MW. By default 0. Only storage may go below zero.
 * @param maxMw The upper operating limit, which energy, regulation and reserves share, in MW.
 * @param responseRateMwPerMin The emergency response rate. Without one the resource supplies no synchronised reserve.
 * @param startMinutes How long a start takes. Without this an offline resource supplies no reserve.
 * @param energyOffer Blocks upward from minMw, at prices that never fall. Without any the resource stays at minMw, unless it has storage.
 * @param reserveOffer Availability offers by product, in $/MWh. Day-ahead, a capable resource must make one and is
 *     scheduled only for the products that it names. In real time all are taken as 0.
 * @param regulationOffer The offer of regulation.
 * @param ramp Limits on how fast energy changes. Any such limit makes all the intervals clear together.
 * @param storage With type STORAGE, the limits on charging and on stored energy. They make all the intervals clear together.
 * @param dailyEnergyMwh The most energy that the resource may give in one market day, as for hydro, in MWh. This makes all the intervals
 *     clear together.
 * @param minGenPrice What output up to minMw costs, in $/MWh. Only fast-start pricing uses it. By default the first block's price. A
 *     commitment fills it in from the unit's costs.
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
        @Nullable Ramp ramp,
        @Nullable Storage storage,
        @Nullable Double dailyEnergyMwh,
        @Nullable Double minGenPrice) {

    /** The longest start that 30-minute reserve, real-time commitment and fast-start pricing allow. */
    public static final double QUICK_START_MINUTES = 30;

    public enum Status {
        ONLINE,
        OFFLINE;

        public static Status of(boolean online) {
            return online ? ONLINE : OFFLINE;
        }
    }

    public Resource {
        Names.requireName("name", name);
        Quantities.requireMw("maxMw", maxMw);
        Quantities.requireBetween(
                "minMw",
                minMw,
                type == ResourceType.STORAGE ? -Quantities.MAX_MW : 0,
                storage == null ? maxMw : 0,
                storage == null
                        ? "It cannot pass maxMw, and only STORAGE may go below zero."
                        : "With storage it only limits charging. Leave it out.");
        Quantities.requireMwPerMinute("responseRateMwPerMin", responseRateMwPerMin);
        requireStartMinutes(startMinutes);
        if (ramp != null && type != ResourceType.STORAGE) {
            Quantities.requireMw("ramp/initialMw", ramp.initialMw());
        }
        if (storage != null && type != ResourceType.STORAGE) {
            throw new InvalidValueException(
                    "storage", "Only a resource of type STORAGE has storage. Give that type, or remove this.");
        }
        Quantities.requireMwh("dailyEnergyMwh", dailyEnergyMwh);
        Quantities.requireSignedPrice("minGenPrice", minGenPrice);
        energyOffer = energyOffer == null ? null : EnergyBlock.checked(energyOffer);
        if (reserveOffer != null) {
            reserveOffer.forEach((product, price) -> Quantities.requirePrice("reserveOffer/" + product, price));
            reserveOffer = Collections.unmodifiableMap(new TreeMap<>(reserveOffer));
        }
    }

    /** One that offers nothing yet. A {@link ResourceChange} gives it the rest. */
    public static Resource of(String name, Zone zone, @Nullable ResourceType type, double maxMw) {
        return new Resource(
                name, zone, type, null, null, null, maxMw, null, null, null, null, null, null, null, null, null);
    }

    static void requireStartMinutes(@Nullable Double minutes) {
        Quantities.requireBetween("startMinutes", minutes, 0, 100_000, "Give it in minutes.");
    }

    public Resource with(Status other) {
        return ResourceChange.none(name).withStatus(other).applyTo(this);
    }

    public Resource with(@Nullable Ramp other) {
        return withLinks(other, storage, dailyEnergyMwh);
    }

    /** With other limits of those that link its intervals. */
    public Resource withLinks(
            @Nullable Ramp otherRamp, @Nullable Storage otherStorage, @Nullable Double otherDailyMwh) {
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
                otherRamp,
                otherStorage,
                otherDailyMwh,
                minGenPrice);
    }

    /** Whether what it does in one interval limits what it can do in another. */
    public boolean linksIntervals() {
        return (ramp != null && ramp.hasLimit()) || storage != null || dailyEnergyMwh != null;
    }

    /** Its least output while it runs. Storage may charge at its full rate, unless a negative minMw says less. */
    public double lowestMw() {
        double givenMw = requireNonNullElse(minMw, 0.0);
        if (storage == null) {
            return givenMw;
        }
        return givenMw < 0 ? Math.max(givenMw, -storage.chargeMw()) : -storage.chargeMw();
    }

    /** Its offer from its least output. Storage charges at no cost of its own unless its offer starts below zero, and with no offer also discharges so. */
    public List<EnergyBlock> energyBlocks() {
        List<EnergyBlock> given = requireNonNullElse(energyOffer, List.of());
        if (storage == null) {
            return given;
        } else if (given.isEmpty()) {
            return List.of(new EnergyBlock(maxMw, 0));
        } else if (requireNonNullElse(minMw, 0.0) < 0 || given.get(0).upToMw() <= 0) {
            return given;
        }
        return Stream.concat(
                        Stream.of(new EnergyBlock(0, Math.min(0, given.get(0).price()))), given.stream())
                .toList();
    }

    /** The most energy that it offers above its least output. */
    public double offeredEnergyMw() {
        List<EnergyBlock> blocks = energyBlocks();
        return !runs() || blocks.isEmpty()
                ? 0
                : Math.max(0, Math.min(maxMw, blocks.get(blocks.size() - 1).upToMw()) - lowestMw());
    }

    /** What output up to its minimum costs, in $/MWh, if anything says so. */
    public @Nullable Double priceOfMinimum() {
        return minGenPrice != null || energyBlocks().isEmpty()
                ? minGenPrice
                : Double.valueOf(energyBlocks().get(0).price());
    }

    public boolean runs() {
        return status != Status.OFFLINE;
    }

    public boolean followsDispatch() {
        return !requireNonNullElse(fixedSchedule, false);
    }

    /** Storage is left out, as its minimum is a limit on charging and no schedule. */
    public boolean keepsFixedSchedule() {
        return runs() && !followsDispatch() && type != ResourceType.STORAGE;
    }

    public boolean startsQuickly() {
        return startMinutes != null && startMinutes <= QUICK_START_MINUTES;
    }
}
