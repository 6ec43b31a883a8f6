package org.headroom.market.offer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.Market;
import org.headroom.market.ReserveMatrix;

/** Which reserves a resource may supply, and how much of each: Services Tariff 15.4.1.2 and 15.4.2.1. */
public final class ReserveEligibility {

    private ReserveEligibility() {}

    /** One for each product, in their order. */
    static List<Supply.Block> offers(Resource resource, Market market, double headroomMw) {
        Map<ReserveProduct, Double> prices = market == Market.REAL_TIME
                ? ReserveMatrix.byKey(ReserveProduct.ALL, product -> 0.0)
                : requireNonNullElse(resource.reserveOffer(), Map.of());
        List<ReserveProduct> capable = ReserveProduct.ALL.stream()
                .filter(product -> headroomMw > 0 && limitMw(resource, product) > 0)
                .toList();
        boolean mustOffer =
                ReserveProduct.ALL.stream().anyMatch(product -> headroomMw > 0 && usualLimitMw(resource, product) > 0);
        if (mustOffer && capable.stream().noneMatch(prices::containsKey)) {
            throw new InvalidValueException(
                    "reserveOffer",
                    "%s can supply %s, so day-ahead it must offer that (Services Tariff 15.4.2.1). Add a price, or set fixedSchedule."
                            .formatted(InvalidValueException.quote(resource.name()), Names.list(capable)));
        }
        return ReserveProduct.ALL.stream()
                .map(product -> {
                    Double price = prices.get(product);
                    return price == null || !capable.contains(product)
                            ? Supply.Block.NONE
                            : new Supply.Block(limitMw(resource, product), price);
                })
                .toList();
    }

    /** Whether it offers reserve but leaves out the figure that would qualify it. An offer that would qualify in its other status does not count. */
    public static boolean offersReserveWithoutQualifying(Resource resource) {
        Map<ReserveProduct, Double> offer = requireNonNullElse(resource.reserveOffer(), Map.of());
        if (offer.isEmpty()
                || !resource.followsDispatch()
                || offer.keySet().stream().anyMatch(product -> onlineLoadLimitMw(resource, product) > 0)) {
            return false;
        }
        boolean spins = typeOf(resource).maySupplySynchronisedReserve() && resource.responseRateMwPerMin() != null;
        boolean starts = resource.startMinutes() != null;
        return isSynchronised(resource)
                ? !spins && (!starts || offer.containsKey(ReserveProduct.SPIN))
                : !starts && (!spins || offer.containsKey(ReserveProduct.TEN));
    }

    /** Whether it has the headroom and the rate for synchronised reserve, and supplies none because it offers no energy to convert it to. */
    public static boolean lacksEnergyOffer(Resource resource) {
        return resource.followsDispatch()
                && isSynchronised(resource)
                && !isDispatchable(resource)
                && resource.maxMw() > resource.lowestMw()
                && requireNonNullElse(resource.responseRateMwPerMin(), 0.0) > 0;
    }

    private static double limitMw(Resource resource, ReserveProduct product) {
        return Math.max(usualLimitMw(resource, product), onlineLoadLimitMw(resource, product));
    }

    private static double usualLimitMw(Resource resource, ReserveProduct product) {
        if (!resource.followsDispatch()) {
            return 0;
        } else if (isSynchronised(resource)) {
            return isDispatchable(resource) ? byResponseRate(resource, product, ReserveProduct.SPIN) : 0;
        }
        return byStartTime(resource, product);
    }

    /** Resources behind a customer's meter supply non-synchronised reserve while online: 15.4.1.2.2(ii) and (iii). They need not offer it. */
    private static double onlineLoadLimitMw(Resource resource, ReserveProduct product) {
        if (!resource.followsDispatch() || !resource.runs()) {
            return 0;
        }
        return switch (typeOf(resource)) {
            case GENERATOR, STORAGE -> 0;
            case DEMAND_SIDE -> byStartTime(resource, product);
            case LOCAL_GENERATOR, BEHIND_THE_METER_AGGREGATE -> byResponseRate(resource, product, ReserveProduct.TEN);
        };
    }

    private static double byResponseRate(Resource resource, ReserveProduct product, ReserveProduct withinTenMinutes) {
        double minutes = product == withinTenMinutes ? 10 : product == ReserveProduct.THIRTY ? 20 : 0;
        return minutes * requireNonNullElse(resource.responseRateMwPerMin(), 0.0);
    }

    private static double byStartTime(Resource resource, ReserveProduct product) {
        return resource.startsQuickly()
                        && product
                                == (requireNonNull(resource.startMinutes()) <= 10
                                        ? ReserveProduct.TEN
                                        : ReserveProduct.THIRTY)
                ? resource.maxMw()
                : 0;
    }

    /** Demand that curtails needs no energy offer to do so. */
    private static boolean isDispatchable(Resource resource) {
        return resource.offeredEnergyMw() > 0 || typeOf(resource) == ResourceType.DEMAND_SIDE;
    }

    private static boolean isSynchronised(Resource resource) {
        return resource.runs() && typeOf(resource).maySupplySynchronisedReserve();
    }

    private static ResourceType typeOf(Resource resource) {
        return requireNonNullElse(resource.type(), ResourceType.GENERATOR);
    }
}
