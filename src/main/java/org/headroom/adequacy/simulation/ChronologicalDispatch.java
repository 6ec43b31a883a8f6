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
 * full and no load is deferred, an hour that generation serves changes nothing, so only the other hours are dispatched. It is for one thread.
 */
final class ChronologicalDispatch implements YearSampler.Visitor {

    private final SystemModel model;
    private final YearSampler sampler;
    private final long[] above;
    private final boolean isAbove;
    private final StateConsumer states;
    private final HourDispatch dispatch;
    private final HourDispatch.HourBids bids;
    private final int[] stepZones;
    private final long[] stepWatts;

    /** Demand response with no payback keeps the order of its names. */
    private final boolean priorityVaries;

    /** By load case. */
    private final StorageState[][] stores;

    private final DemandResponseState[][] curtailments;
    private final BitSet followed = new BitSet();
    private final long[] margins;
    private final long[] limits;
    private final long[] overdue;

    /** It dispatches with so many watts more in each zone than the sampler's states have. */
    ChronologicalDispatch(SystemModel model, YearSampler sampler, long[] above, StateConsumer states) {
        Topology topology = model.topology();
        List<StorageUnit> storage = model.storage();
        List<DemandResponse> responses = model.demandResponse();
        this.model = model;
        this.sampler = sampler;
        this.above = above;
        this.isAbove = LongStream.of(above).anyMatch(watts -> watts != 0);
        this.states = states;
        this.dispatch = new HourDispatch(topology);
        this.bids = new HourDispatch.HourBids(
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
        this.stores = new StorageState[model.cases().size()][storage.size()];
        this.curtailments = new DemandResponseState[stores.length][responses.size()];
        for (int loadCase = 0; loadCase < stores.length; loadCase++) {
            Arrays.setAll(
                    stores[loadCase],
                    i -> new StorageState(i, topology.zone(storage.get(i).zone()), storage.get(i)));
            Arrays.setAll(
                    curtailments[loadCase],
                    i -> new DemandResponseState(
                            storage.size() + i,
                            topology.zone(responses.get(i).zone()),
                            responses.get(i),
                            model.hours()));
        }
        this.margins = new long[above.length];
        this.limits = new long[model.network().arcs()];
        this.overdue = new long[above.length];
    }

    @Override
    public void startYear() {
        for (int loadCase = 0; loadCase < stores.length; loadCase++) {
            Stream.of(stores[loadCase]).forEach(StorageState::startYear);
            Stream.of(curtailments[loadCase]).forEach(DemandResponseState::startYear);
            followed.set(loadCase, model.cases().probability(loadCase) > 0 && !isIdle(loadCase));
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
        boolean anyOverdue = settle(hour, loadCase);
        followed.set(loadCase, !isIdle(loadCase));
        if (anyOverdue || (couldBeShort && (mayBeShort || isAbove))) {
            System.arraycopy(given, 0, margins, 0, margins.length);
            System.arraycopy(givenLimits, 0, limits, 0, limits.length);
            addToMargins(bids.discharge());
            addToMargins(bids.emergencyResources());
            dispatch.removeGroups(margins, limits);
            states.state(hour, loadCase, margins, limits, anyOverdue ? overdue : null);
        }
    }

    /** Those with the most time left are dispatched first, and those with the least are refilled or paid back first. */
    private void makeBids(int hour, StorageState[] ofCase, DemandResponseState[] responses) {
        bids.clear();
        StorageState.sortMostHoursFirst(ofCase);
        for (int i = 0; i < ofCase.length; i++) {
            StorageState discharging = ofCase[i];
            StorageState charging = ofCase[ofCase.length - 1 - i];
            bids.discharge()
                    .add(
                            discharging.zone,
                            sampler.isOut(discharging.device, hour) ? 0 : discharging.availableDischarge());
            bids.charge().add(charging.zone, sampler.isOut(charging.device, hour) ? 0 : charging.availableCharge());
        }
        if (priorityVaries) {
            Arrays.sort(
                    responses,
                    Comparator.comparingInt((DemandResponseState it) -> -it.hoursLeft(hour))
                            .thenComparingInt(it -> it.device));
        }
        for (int i = 0; i < responses.length; i++) {
            DemandResponseState curtailing = responses[i];
            DemandResponseState payingBack = responses[responses.length - 1 - i];
            bids.emergencyResources()
                    .add(
                            curtailing.zone,
                            sampler.isOut(curtailing.device, hour) ? 0 : curtailing.availableCurtailment(hour));
            bids.payback()
                    .add(payingBack.zone, sampler.isOut(payingBack.device, hour) ? 0 : payingBack.availablePayback());
        }
        for (int i = 0; i < stepZones.length; i++) {
            bids.emergencyResources().add(stepZones[i], stepWatts[i]);
        }
    }

    /** Applies the dispatch to storage and demand response, and says whether any deferred load is overdue. */
    private boolean settle(int hour, int loadCase) {
        StorageState[] ofCase = stores[loadCase];
        for (int i = 0; i < ofCase.length; i++) {
            ofCase[i].discharge(bids.discharge().used(i));
            ofCase[i].charge(bids.charge().used(ofCase.length - 1 - i));
        }
        DemandResponseState[] responses = curtailments[loadCase];
        boolean anyOverdue = false;
        Arrays.fill(overdue, 0);
        for (int i = 0; i < responses.length; i++) {
            responses[i].payBack(bids.payback().used(responses.length - 1 - i));
            responses[i].curtail(hour, bids.emergencyResources().used(i));
            overdue[responses[i].zone] += responses[i].endHour(hour);
            anyOverdue |= overdue[responses[i].zone] > 0;
        }
        for (int i = 0; i < stepZones.length; i++) {
            if (bids.emergencyResources().used(responses.length + i) > 0) {
                states.stepUsed(hour, loadCase, model.steps().get(i).step());
            }
        }
        return anyOverdue;
    }

    private void addToMargins(Bids offers) {
        for (int i = 0; i < offers.size(); i++) {
            margins[offers.zone(i)] += offers.watts(i);
        }
    }

    private boolean isIdle(int loadCase) {
        for (StorageState store : stores[loadCase]) {
            if (store.availableCharge() > 0) {
                return false;
            }
        }
        for (DemandResponseState response : curtailments[loadCase]) {
            if (response.hasDeferredLoad()) {
                return false;
            }
        }
        return true;
    }
}
