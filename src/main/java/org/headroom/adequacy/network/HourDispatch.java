package org.headroom.adequacy.network;

import java.util.List;

/**
 * Dispatches one hour with no foresight. Supply goes in the order generation, storage, emergency resources (demand response, then emergency steps), and power goes first to load, then to
 * payback, then to charging. Storage may serve payback but not charging, and emergency resources serve only load. It is for one thread.
 */
public final class HourDispatch {

    /** An hour's bids, each kind in its order of priority. */
    public record HourBids(Bids discharge, Bids emergencyResources, Bids payback, Bids charge) {

        public void clear() {
            discharge.clear();
            emergencyResources.clear();
            payback.clear();
            charge.clear();
        }

        List<Bids> all() {
            return List.of(discharge, emergencyResources, payback, charge);
        }
    }

    private final MaxFlow flow;
    private final GroupLimits groups;
    private long unserved;

    public HourDispatch(Topology topology) {
        flow = topology.groups().isEmpty()
                ? new MaxFlow(topology.network())
                : MaxFlow.withTrueFlows(topology.network());
        groups = new GroupLimits(topology);
    }

    /** Sets how much of each bid is used. It is false only if all load is surely served. */
    public boolean dispatch(long[] margins, long[] limits, HourBids bids) {
        unserved = flow.shortZones(margins, limits) == 0 ? 0 : flow.unserved();
        serveLoad(bids.discharge);
        serveLoad(bids.emergencyResources);
        for (int i = 0; i < bids.payback.size(); i++) {
            bids.payback.use(i, flow.demand(bids.payback.zone(i), bids.payback.watts(i)));
            payBackFromStorage(bids, i);
        }
        for (int i = 0; i < bids.charge.size(); i++) {
            bids.charge.use(i, flow.demand(bids.charge.zone(i), bids.charge.watts(i)));
        }
        if (groups.allow(flow, limits)) {
            return unserved > 0;
        }
        groups.dispatch(margins, limits, bids);
        return true;
    }

    /** After a dispatch: rewrites a state so that, with no groups, it allows that dispatch and nothing that the groups forbid. */
    public void removeGroups(long[] margins, long[] limits) {
        groups.replaceByArcLimits(margins, limits);
    }

    private void serveLoad(Bids offers) {
        for (int i = 0; i < offers.size() && unserved > 0; i++) {
            long used = offers.watts(i) == 0 ? 0 : flow.supply(offers.zone(i), offers.watts(i));
            offers.use(i, used);
            unserved -= used;
        }
    }

    /** What generation is left cannot reach the rest of this payback, so all that arrives is the store's. */
    private void payBackFromStorage(HourBids bids, int payer) {
        Bids payback = bids.payback;
        for (int store = 0; store < bids.discharge.size() && payback.used(payer) < payback.watts(payer); store++) {
            int zone = bids.discharge.zone(store);
            long offered = bids.discharge.watts(store) - bids.discharge.used(store);
            flow.addSurplus(zone, offered);
            long paid = flow.demand(payback.zone(payer), payback.watts(payer) - payback.used(payer));
            flow.addSurplus(zone, paid - offered);
            payback.use(payer, paid);
            bids.discharge.use(store, paid);
        }
    }
}
