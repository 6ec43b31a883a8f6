package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.ColdStart;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.OperatingMode;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.offer.Storage;
import org.jspecify.annotations.Nullable;

/** One resource's day of offers, in the terms of a commitment. Each hour's offer becomes that hour's change to the resource. */
final class OfferedResource {
    private final ResourceParameters parameters;
    private final Zone zone;
    /** By the hour's position in the day, for the hours in which it is available. */
    private final NavigableMap<Integer, Offer> offers;

    private final int hours;
    private final InitialState initial;

    OfferedResource(
            ResourceParameters parameters,
            Zone zone,
            NavigableMap<Integer, Offer> offers,
            int hours,
            @Nullable InitialState known) {
        this.parameters = parameters;
        this.zone = zone;
        this.offers = offers;
        this.hours = hours;
        this.initial = known != null ? known : assumedState();
    }

    /**
     * Online and free to stop, so that the first hour is not charged for starting the whole fleet. One that can start within 30 minutes is
     * offline instead, since a stop would bar it from reserve for its minimum down time.
     */
    private InitialState assumedState() {
        Offer first = offers.get(0);
        boolean online = first != null && (first.modeOrDefault().isSelfCommitted() || isStorage() || !startsQuickly());
        return InitialState.of(parameters.name(), Resource.Status.of(online), null);
    }

    private boolean startsQuickly() {
        return parameters.startMinutes() != null && parameters.startMinutes() <= Resource.QUICK_START_MINUTES;
    }

    boolean draws() {
        return offers.values().stream().anyMatch(offer -> offer.minMwOrZero() < 0);
    }

    /** Storage is online whenever it offers. */
    boolean isStorage() {
        return parameters.type() == null
                ? draws() || parameters.energyMwh() != null
                : parameters.type() == ResourceType.STORAGE;
    }

    boolean isStorageWithCommitmentCosts() {
        return isStorage()
                && offers.values().stream()
                        .anyMatch(offer -> requireNonNullElse(offer.minGenDollarsPerHour(), 0.0) != 0
                                || requireNonNullElse(offer.startupDollars(), 0.0) != 0);
    }

    /** As it is before the first hour, which is what its ramp starts from. */
    Resource resource() {
        Offer first = offers.firstEntry().getValue();
        Double initialMw = initialMw();
        Storage storage = storage();
        // A ramp takes an output of 0 MW to mean offline, unless the minimum is 0 too.
        double minMw =
                storage != null || (initialMw != null && initialMw == 0 && initial.status() == Resource.Status.ONLINE)
                        ? 0
                        : Math.max(0, first.minMwOrZero());
        Ramp ramp = Ramp.of(parameters.rampUpMwPerMin(), parameters.rampDownMwPerMin(), initialMw);
        return ResourceChange.none(parameters.name())
                .withLimits(minMw, null)
                .applyTo(Resource.of(
                        parameters.name(), zone, isStorage() ? ResourceType.STORAGE : parameters.type(), first.maxMw()))
                .withLinks(ramp.hasLimit() ? ramp : null, storage, parameters.dailyEnergyMwh());
    }

    private @Nullable Storage storage() {
        Double capacityMwh = parameters.energyMwh();
        if (capacityMwh == null || !isStorage()) {
            return null;
        }
        double offeredMw = offers.values().stream()
                .mapToDouble(offer -> draws() ? -offer.minMwOrZero() : offer.maxMw())
                .max()
                .orElseThrow();
        double finalMwh = Math.min(capacityMwh, requireNonNullElse(parameters.finalMwh(), capacityMwh / 2));
        return new Storage(
                requireNonNullElse(parameters.chargeMw(), offeredMw),
                capacityMwh,
                Math.min(capacityMwh, requireNonNullElse(initial.levelMwh(), finalMwh)),
                finalMwh,
                requireNonNullElse(parameters.roundTripEfficiency(), 1.0));
    }

    private @Nullable Double initialMw() {
        Double mw = initial.outputMw();
        if (initial.status() == Resource.Status.OFFLINE) {
            return 0.0;
        }
        // One that charged yesterday and only generates today is not storage today.
        return mw == null || isStorage() ? mw : Double.valueOf(Math.max(0, mw));
    }

    ResourceChange changeIn(int hour) {
        Offer offer = offers.get(hour);
        if (offer == null) {
            return ResourceChange.none(parameters.name())
                    .withStatus(Resource.Status.OFFLINE)
                    .withLimits(0.0, 0.0);
        }
        OperatingMode mode = offer.modeOrDefault();
        Map<ReserveProduct, Double> reserves = offer.reserveOffer();
        return new ResourceChange(
                parameters.name(),
                mode.isSelfCommitted() ? Resource.Status.ONLINE : null,
                mode.isFixed() ? true : null,
                offer.minMwOrZero(),
                offer.maxMw(),
                responseRateFor(offer),
                startMinutesFor(offer),
                mode == OperatingMode.SELF_COMMITTED_FIXED ? null : offer.energyOffer(),
                reserves.isEmpty() ? null : reserves,
                offer.regulationOffer(),
                null);
    }

    /** A capability goes into an hour only with a price for it. A clearing would refuse it otherwise, and the whole day with it. */
    private @Nullable Double responseRateFor(Offer offer) {
        return offer.spinPrice() == null && offer.thirtyPrice() == null ? null : parameters.responseRateMwPerMin();
    }

    private @Nullable Double startMinutesFor(Offer offer) {
        Double minutes = parameters.startMinutes();
        if (minutes == null || minutes > Resource.QUICK_START_MINUTES || (minutes <= 10 && offer.tenPrice() != null)) {
            return minutes;
        } else if (offer.thirtyPrice() == null) {
            return null;
        }
        return minutes <= 10 ? Resource.QUICK_START_MINUTES : minutes;
    }

    /** Whether, in some hour, it could supply reserve and gives no price for any. */
    boolean withholdsReserve() {
        boolean capable = startsQuickly() || requireNonNullElse(parameters.responseRateMwPerMin(), 0.0) > 0;
        return capable
                && offers.values().stream()
                        .anyMatch(offer -> !offer.modeOrDefault().isFixed()
                                && offer.reserveOffer().isEmpty());
    }

    /** With the minimum times of the table of resources. */
    CommittableUnit unit() {
        boolean tiered = hasStartupTiers();
        List<Double> starts =
                hourly(hour -> tiered ? requireNonNull(parameters.startupDollars()) : startupDollarsIn(hour));
        List<Double> running = hourly(hour -> requireNonNullElse(offerNear(hour).minGenDollarsPerHour(), 0.0));
        boolean startsVary = Set.copyOf(starts).size() > 1;
        boolean runningVaries = Set.copyOf(running).size() > 1;
        return new CommittableUnit(
                parameters.name(),
                initial.status(),
                initial.hours(),
                startsVary ? null : starts.get(0),
                runningVaries ? null : running.get(0),
                parameters.minUpHours(),
                parameters.minDownHours(),
                null,
                startsVary ? starts : null,
                runningVaries ? running : null,
                tiered ? parameters.coldStarts() : null);
    }

    /** The statuses that its offers leave no choice about: online where self-committed, and offline where unavailable. */
    Map<Integer, Boolean> forcedOnline() {
        Map<Integer, Boolean> forced = new HashMap<>();
        for (int hour = 0; hour < hours; hour++) {
            if (!offers.containsKey(hour) || offerNear(hour).modeOrDefault().isSelfCommitted()) {
                forced.put(hour, offers.containsKey(hour));
            }
        }
        return forced;
    }

    /** Whether the table's costs can be used as they are: no offer replaces them, and a colder start never costs less. */
    private boolean hasStartupTiers() {
        List<ColdStart> coldStarts = parameters.coldStarts();
        return coldStarts != null
                && ColdStart.neverFall(requireNonNull(parameters.startupDollars()), coldStarts)
                && offers.values().stream().allMatch(offer -> offer.startupDollars() == null);
    }

    /** Without tiers, a start is priced as the day's first. After a stop within the day, that is as soon as the minimum down time allows. */
    private double startupDollarsIn(int hour) {
        double hoursOffline = requireNonNullElse(parameters.minDownHours(), 0);
        if (initial.status() == Resource.Status.OFFLINE) {
            hoursOffline = initial.hours() == null ? Double.POSITIVE_INFINITY : initial.hours() + hour;
        }
        return requireNonNullElse(offerNear(hour).startupDollars(), parameters.startupDollarsAfter(hoursOffline));
    }

    /** An unavailable hour's costs are never paid, and take a neighbour's so that steady costs stay one figure. */
    private Offer offerNear(int hour) {
        return requireNonNullElse(offers.floorEntry(hour), offers.firstEntry()).getValue();
    }

    private List<Double> hourly(IntToDoubleFunction value) {
        return IntStream.range(0, hours).mapToDouble(value).boxed().toList();
    }
}
