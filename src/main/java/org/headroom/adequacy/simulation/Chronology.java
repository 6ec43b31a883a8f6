package org.headroom.adequacy.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headroom.adequacy.network.Bids;
import org.headroom.adequacy.network.HourDispatch;
import org.headroom.adequacy.network.Topology;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.StorageUnit;

/**
 * The second stage: dispatches storage, demand response and emergency steps in time order, in each load case apart. While every store is
 * full and nothing is owed, an hour that generation serves changes nothing, so only the other hours are dispatched. It is for one thread.
 */
final class Chronology implements YearSampler.Visitor {

    private final SystemModel model;
    private final YearSampler sampler;
    private final long[] above;
    private final boolean isAbove;
    private final States states;
    private final HourDispatch dispatch;
    private final HourDispatch.Market bids;
    private final int[] stepZones;
    private final long[] stepWatts;

    /** Demand response with no payback keeps the order of its names. */
    private final boolean priorityVaries;

    /** By load case. */
    private final Store[][] stores;

    private final Curtailment[][] curtailments;
    private final BitSet followed = new BitSet();
    private final long[] margins;
    private final long[] limits;
    private final long[] unpaid;

    /** It dispatches with so many watts more in each zone than the sampler's states have. */
    Chronology(SystemModel model, YearSampler sampler, long[] above, States states) {
        Topology topology = model.topology();
        List<StorageUnit> storage = model.storage();
        List<DemandResponse> responses = model.demandResponse();
        this.model = model;
        this.sampler = sampler;
        this.above = above;
        this.isAbove = LongStream.of(above).anyMatch(watts -> watts != 0);
        this.states = states;
        this.dispatch = new HourDispatch(topology);
        this.bids = new HourDispatch.Market(
                new Bids(storage.size()),
                new Bids(responses.size() + model.steps().size()),
                new Bids(responses.size()),
                new Bids(storage.size()));
        this.stepZones = model.steps().stream()
                .mapToInt(step -> topology.zone(step.zone()))
                .toArray();
        this.stepWatts = model.steps().stream()
                .mapToLong(step -> Watts.of(step.capacityMw()))
                .toArray();
        this.priorityVaries = responses.size() > 1 && responses.stream().anyMatch(DemandResponse::paysBack);
        this.stores = new Store[model.cases().size()][storage.size()];
        this.curtailments = new Curtailment[stores.length][responses.size()];
        for (int loadCase = 0; loadCase < stores.length; loadCase++) {
            Arrays.setAll(
                    stores[loadCase],
                    i -> new Store(i, topology.zone(storage.get(i).zone()), storage.get(i)));
            Arrays.setAll(
                    curtailments[loadCase],
                    i -> new Curtailment(
                            storage.size() + i,
                            topology.zone(responses.get(i).zone()),
                            responses.get(i),
                            model.hours()));
        }
        this.margins = new long[above.length];
        this.limits = new long[model.network().arcs()];
        this.unpaid = new long[above.length];
    }

    @Override
    public void startYear() {
        for (int loadCase = 0; loadCase < stores.length; loadCase++) {
            Stream.of(stores[loadCase]).forEach(Store::startYear);
            Stream.of(curtailments[loadCase]).forEach(Curtailment::startYear);
            followed.set(loadCase, model.cases().probability(loadCase) > 0 && !isAtRest(loadCase));
        }
    }

    @Override
    public boolean follows(int loadCase) {
        return followed.get(loadCase);
    }

    @Override
    public boolean followsAny() {
        return !followed.isEmpty();
    }

    @Override
    public void state(int hour, int loadCase, long[] given, long[] givenLimits, boolean couldBeShort) {
        makeBids(hour, stores[loadCase], curtailments[loadCase]);
        for (int zone = 0; zone < margins.length; zone++) {
            margins[zone] = given[zone] + above[zone];
        }
        boolean mayBeShort = dispatch.dispatch(margins, givenLimits, bids);
        boolean anyUnpaid = settle(hour, loadCase);
        followed.set(loadCase, !isAtRest(loadCase));
        if (anyUnpaid || (couldBeShort && (mayBeShort || isAbove))) {
            System.arraycopy(given, 0, margins, 0, margins.length);
            System.arraycopy(givenLimits, 0, limits, 0, limits.length);
            addToMargins(bids.discharge());
            addToMargins(bids.lastResorts());
            dispatch.removeGroups(margins, limits);
            states.state(hour, loadCase, margins, limits, anyUnpaid ? unpaid : null);
        }
    }

    /** Those with the most time left give first, and those with the least are refilled or paid back first. */
    private void makeBids(int hour, Store[] ofCase, Curtailment[] responses) {
        bids.clear();
        Store.sortMostHoursFirst(ofCase);
        for (int i = 0; i < ofCase.length; i++) {
            Store giver = ofCase[i];
            Store taker = ofCase[ofCase.length - 1 - i];
            bids.discharge().add(giver.zone, sampler.isOut(giver.device, hour) ? 0 : giver.canGive());
            bids.charge().add(taker.zone, sampler.isOut(taker.device, hour) ? 0 : taker.canTake());
        }
        if (priorityVaries) {
            Arrays.sort(
                    responses,
                    Comparator.comparingInt((Curtailment it) -> -it.hoursLeft(hour))
                            .thenComparingInt(it -> it.device));
        }
        for (int i = 0; i < responses.length; i++) {
            Curtailment cutter = responses[i];
            Curtailment payer = responses[responses.length - 1 - i];
            bids.lastResorts().add(cutter.zone, sampler.isOut(cutter.device, hour) ? 0 : cutter.canCut(hour));
            bids.payback().add(payer.zone, sampler.isOut(payer.device, hour) ? 0 : payer.canPayBack());
        }
        for (int i = 0; i < stepZones.length; i++) {
            bids.lastResorts().add(stepZones[i], stepWatts[i]);
        }
    }

    /** Says whether any debt fell due unpaid. */
    private boolean settle(int hour, int loadCase) {
        Store[] ofCase = stores[loadCase];
        for (int i = 0; i < ofCase.length; i++) {
            ofCase[i].give(bids.discharge().used(i));
            ofCase[i].take(bids.charge().used(ofCase.length - 1 - i));
        }
        Curtailment[] responses = curtailments[loadCase];
        boolean anyUnpaid = false;
        Arrays.fill(unpaid, 0);
        for (int i = 0; i < responses.length; i++) {
            responses[i].payBack(bids.payback().used(responses.length - 1 - i));
            responses[i].cut(hour, bids.lastResorts().used(i));
            unpaid[responses[i].zone] += responses[i].endHour(hour);
            anyUnpaid |= unpaid[responses[i].zone] > 0;
        }
        for (int i = 0; i < stepZones.length; i++) {
            if (bids.lastResorts().used(responses.length + i) > 0) {
                states.stepUsed(hour, loadCase, model.steps().get(i).step());
            }
        }
        return anyUnpaid;
    }

    private void addToMargins(Bids offers) {
        for (int i = 0; i < offers.size(); i++) {
            margins[offers.zone(i)] += offers.watts(i);
        }
    }

    private boolean isAtRest(int loadCase) {
        for (Store store : stores[loadCase]) {
            if (store.canTake() > 0) {
                return false;
            }
        }
        for (Curtailment response : curtailments[loadCase]) {
            if (response.owes()) {
                return false;
            }
        }
        return true;
    }
}
