package org.headroom.transmission.limit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.Warning;
import org.headroom.transmission.SecurityCase;
import org.headroom.transmission.TransmissionWarningCode;
import org.jspecify.annotations.Nullable;

/**
 * How much a locality can import with one branch out and the worst contingency still to come.
 *
 * @param importLimitMw The lowest of the limits, in MW.
 * @param baseImportMw The import in the case as given, in MW.
 * @param floor The transmission security floor that follows, if eford was given.
 * @param limits The limit under each first outage, lowest first, up to 100. The one with no outage is the N-1 limit.
 * @param islanding Contingencies that split the network, up to 1,000. The branch that would do so was left in, and not monitored.
 * @param overloads At the limit, the worst 20 overloads of branches that could not set it, being unmonitored or carrying too little of the transfer.
 * @param interfaceBranches The branches whose flow is the import.
 * @param exchangeFactors The Locality Exchange Factor for each neighbour, by name.
 * @param outages How many first outages were tried.
 * @param contingencies How many second contingencies were tried under each.
 * @param warnings What may make the limit wrong, or needs checking.
 * @param setBy What set the limit, in a sentence. Absent from studies that the first release ran, like failures and monitored.
 * @param failures The worst 100 monitored branches that some pair of events overloads with no import. One that carries minShiftFactor makes the limit 0.
 * @param monitored How many branches were monitored.
 * @param limitWithoutFailuresMw If a failure makes the limit 0, what it would be with the failing cases set aside and no redispatch, in MW. This
 *     is no secure limit, and a higher rating can lower it.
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
        List<Warning> warnings,
        @Nullable String setBy,
        @Nullable List<Overload> failures,
        @Nullable Integer monitored,
        @Nullable Double limitWithoutFailuresMw) {

    /** What sets a limit. */
    public enum LimitCause {
        RATING,
        FAILS_WITH_NO_IMPORT,
        CUT_OFF
    }

    /** For a study that uses the limit. The first release did not warn of a limit set off the interface. */
    public List<Warning> warningsToRepeat() {
        return setBy == null
                ? Warning.join(
                        warnings,
                        limits.get(0).offInterface(interfaceBranches).stream().toList())
                : warnings;
    }

    /**
     * The limit with one branch out.
     *
     * @param outage The branch or generator that is out first.
     * @param importLimitMw The interface's flow at the limit, before the contingency, in MW.
     * @param transferMw The generation moved from the locality to the source to reach it, in MW. Negative if the case is already past it.
     * @param contingency The second contingency that limits. Absent if the limit is reached before any.
     * @param limitingElement The branch that reaches its rating. Absent if the contingency cuts the locality off.
     * @param ratingMw The limiting branch's rating, in MW.
     * @param shiftFactor The share of the transfer that the limiting branch then carries.
     * @param cause Whether a branch reaches its rating, is over it even with no import, or the locality is cut off.
     * @param redispatchMw The generation that was moved to reach this limit, in MW. Absent if none was.
     */
    public record OutageLimit(
            @Nullable String outage,
            double importLimitMw,
            double transferMw,
            @Nullable String contingency,
            @Nullable String limitingElement,
            @Nullable Double ratingMw,
            @Nullable Double shiftFactor,
            @Nullable LimitCause cause,
            @Nullable Double redispatchMw) {

        Optional<Warning> offInterface(List<String> interfaceBranches) {
            return limitingElement == null || interfaceBranches.contains(limitingElement)
                    ? Optional.empty()
                    : Optional.of(new Warning(
                            TransmissionWarningCode.LIMIT_OFF_INTERFACE,
                            "The limit is set by " + limitingElement
                                    + ", which is not on the interface. Check that it should be monitored."));
        }
    }

    /**
     * A contingency that splits the network.
     *
     * @param outage The first outage, if it does so only after that.
     * @param contingency The contingency's name.
     * @param buses How many buses are in the smaller part.
     * @param loadMw The load in the smaller part of the network, in MW.
     */
    public record Islanding(@Nullable String outage, String contingency, int buses, double loadMw) {}

    /**
     * A branch over its rating, under the pair of events that is worst for it.
     *
     * @param element The name of the overloaded branch.
     * @param contingency The contingency under which it is worst.
     * @param flowMw The branch's flow, in MW.
     * @param ratingMw The branch's rating, in MW.
     * @param shiftFactor The share of the transfer that adds to that flow. Negative if the transfer relieves it.
     * @param outage The first outage. Absent if there is none.
     */
    public record Overload(
            String element,
            @Nullable String contingency,
            double flowMw,
            double ratingMw,
            double shiftFactor,
            @Nullable String outage) {}
}
