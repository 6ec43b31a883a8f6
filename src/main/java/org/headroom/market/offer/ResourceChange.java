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
 * @param fixedSchedule Whether it is committed as fixed.
 * @param minMw Its minimum, in MW.
 * @param maxMw Its upper operating limit, in MW.
 * @param responseRateMwPerMin Its emergency response rate.
 * @param startMinutes How long it takes to start.
 * @param energyOffer Its whole energy offer.
 * @param reserveOffer All its availability offers, in $/MWh.
 * @param regulationOffer Its offer of regulation. Offer 0 MW to withdraw it.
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
        @Nullable RegulationOffer regulationOffer) {

    public static ResourceChange none(String name) {
        return new ResourceChange(name, null, null, null, null, null, null, null, null, null);
    }

    public ResourceChange withStatus(Resource.Status other) {
        return new ResourceChange(
                name,
                other,
                fixedSchedule,
                minMw,
                maxMw,
                responseRateMwPerMin,
                startMinutes,
                energyOffer,
                reserveOffer,
                regulationOffer);
    }

    /** Barred from reserve and regulation. */
    public ResourceChange withFixedSchedule() {
        return new ResourceChange(
                name,
                status,
                true,
                minMw,
                maxMw,
                responseRateMwPerMin,
                startMinutes,
                energyOffer,
                reserveOffer,
                regulationOffer);
    }

    /** The changed resource, which is checked like any other. */
    public Resource applyTo(Resource usual) {
        return new Resource(
                usual.name(),
                usual.zone(),
                usual.type(),
                Fields.latest(usual.status(), status),
                Fields.latest(usual.fixedSchedule(), fixedSchedule),
                Fields.latest(usual.minMw(), minMw),
                requireNonNullElse(maxMw, usual.maxMw()),
                Fields.latest(usual.responseRateMwPerMin(), responseRateMwPerMin),
                Fields.latest(usual.startMinutes(), startMinutes),
                Fields.latest(usual.energyOffer(), energyOffer),
                Fields.latest(usual.reserveOffer(), reserveOffer),
                Fields.latest(usual.regulationOffer(), regulationOffer),
                usual.ramp());
    }
}
