package org.headroom.capacity.transmission;

import java.util.List;
import java.util.Map;
import org.headroom.capacity.cost.SecurityCase;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * How much a locality can import with one branch out and the worst contingency still to come.
 *
 * @param importLimitMw The lowest of the limits, in MW.
 * @param baseImportMw The import in the case as given, in MW.
 * @param floor The transmission security floor that follows, if eford was given.
 * @param limits The limit under each first outage, lowest first, up to 100. The one with no outage is the N-1 limit.
 * @param islanding Contingencies that part the network, up to 1,000. The branch that would do so was left in, and not monitored.
 * @param overloads At the limit, the worst 20 branches that are over their ratings but that less import would not cure.
 * @param interfaceBranches The branches whose flow is the import.
 * @param exchangeFactors The Locality Exchange Factor for each neighbour, by name.
 * @param outages How many first outages were tried.
 * @param contingencies How many second contingencies were tried under each.
 * @param warnings Reasons to doubt the limit.
 */
public record ImportLimit(
        double importLimitMw,
        double baseImportMw,
        SecurityCase.@Nullable SecurityFloor floor,
        List<OutageLimit> limits,
        List<Islanding> islanding,
        List<Overload> overloads,
        List<String> interfaceBranches,
        Map<String, Double> exchangeFactors,
        int outages,
        int contingencies,
        List<Warning> warnings) {

    /**
     * The limit with one branch out.
     *
     * @param outage The branch that is out first.
     * @param importLimitMw The interface's flow at the limit, before the contingency, in MW.
     * @param transferMw The generation moved from the locality to the source to reach it, in MW. Negative if the case is already past it.
     * @param contingency The second contingency that limits. Absent if the limit is reached before any.
     * @param limitingElement The branch that reaches its rating. Absent if the contingency cuts the locality off.
     * @param ratingMw That rating, in MW.
     * @param shiftFactor The share of the transfer that it then carries.
     */
    public record OutageLimit(
            @Nullable String outage,
            double importLimitMw,
            double transferMw,
            @Nullable String contingency,
            @Nullable String limitingElement,
            @Nullable Double ratingMw,
            @Nullable Double shiftFactor) {}

    /**
     * A contingency that parts the network.
     *
     * @param outage The first outage, if it does so only after that.
     * @param contingency Its name.
     * @param buses How many buses it parts from the source.
     * @param loadMw Their load, in MW.
     */
    public record Islanding(@Nullable String outage, String contingency, int buses, double loadMw) {}

    /**
     * A branch over its rating, under the most limiting outage.
     *
     * @param element The branch.
     * @param contingency The contingency under which it is worst.
     * @param flowMw Its flow, in MW.
     * @param ratingMw Its rating, in MW.
     * @param shiftFactor The share of the transfer that adds to that flow. Negative if the transfer relieves it.
     */
    public record Overload(
            String element, @Nullable String contingency, double flowMw, double ratingMw, double shiftFactor) {}
}
