package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.ReserveProduct;
import org.jspecify.annotations.Nullable;

/**
 * How a resource differs in one interval. Each field given replaces the resource's own, for that interval alone.
 *
 * @param name The resource's name.
 * @param status ONLINE or OFFLINE.
 * @param fixedSchedule Whether the resource is committed as fixed.
 * @param minMw The minimum output, in MW.
 * @param maxMw The upper operating limit, in MW.
 * @param responseRateMwPerMin The emergency response rate.
 * @param startMinutes How long a start takes.
 * @param energyOffer The whole energy offer.
 * @param reserveOffer All the availability offers, in $/MWh.
 * @param regulationOffer The offer of regulation. Offer 0 MW to withdraw it.
 * @param minGenPrice What output up to minMw costs, in $/MWh, for fast-start pricing.
 */
public record ResourceChange(
        String name,
        Resource.@Nullable Status status,
        @Nullable Boolean fixedSchedule,
        @Nullable Double minMw,
        @Nullable Double maxMw,
        @Nullable Double responseRateMwPerMin,
        @Nullable Double startMinutes,
        @Nullable List<EnergyBlock> energyOffer,
        @Nullable Map<ReserveProduct, Double> reserveOffer,
        @Nullable RegulationOffer regulationOffer,
        @Nullable Double minGenPrice) {

    public static ResourceChange none(String name) {
        return new ResourceChange(name, null, null, null, null, null, null, null, null, null, null);
    }

    public ResourceChange withStatus(Resource.Status other) {
        return with(other, fixedSchedule, minMw, maxMw, minGenPrice);
    }

    /** Barred from reserve and regulation. */
    public ResourceChange withFixedSchedule() {
        return with(status, true, minMw, maxMw, minGenPrice);
    }

    public ResourceChange withLimits(@Nullable Double otherMinMw, @Nullable Double otherMaxMw) {
        return with(status, fixedSchedule, otherMinMw, otherMaxMw, minGenPrice);
    }

    public ResourceChange withMinGenPrice(double price) {
        return with(status, fixedSchedule, minMw, maxMw, price);
    }

    private ResourceChange with(
            Resource.@Nullable Status otherStatus,
            @Nullable Boolean otherFixedSchedule,
            @Nullable Double otherMinMw,
            @Nullable Double otherMaxMw,
            @Nullable Double otherMinGenPrice) {
        return new ResourceChange(
                name,
                otherStatus,
                otherFixedSchedule,
                otherMinMw,
                otherMaxMw,
                responseRateMwPerMin,
                startMinutes,
                energyOffer,
                reserveOffer,
                regulationOffer,
                otherMinGenPrice);
    }

    /** The changed resource, which is checked like any other. */
    public Resource applyTo(Resource base) {
        return new Resource(
                base.name(),
                base.zone(),
                base.type(),
                Fields.latest(base.status(), status),
                Fields.latest(base.fixedSchedule(), fixedSchedule),
                Fields.latest(base.minMw(), minMw),
                requireNonNullElse(maxMw, base.maxMw()),
                Fields.latest(base.responseRateMwPerMin(), responseRateMwPerMin),
                Fields.latest(base.startMinutes(), startMinutes),
                Fields.latest(base.energyOffer(), energyOffer),
                Fields.latest(base.reserveOffer(), reserveOffer),
                Fields.latest(base.regulationOffer(), regulationOffer),
                base.ramp(),
                base.storage(),
                base.dailyEnergyMwh(),
                Fields.latest(base.minGenPrice(), minGenPrice));
    }
}
