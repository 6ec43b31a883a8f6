package org.headroom.capacity.obligation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import org.headroom.capacity.PeakShares;
import org.headroom.capacity.auction.AreaTree;
import org.headroom.capacity.auction.AuctionArea;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The state or a locality, in one month.
 *
 * @param name Unique among the areas.
 * @param parent The name of the area directly around it. The state has none.
 * @param peakLoadMw The area's forecast peak load, in MW.
 * @param irm For the state, its installed reserve margin.
 * @param lcr For a locality, its installed requirement as a share of its peak.
 * @param resourcesUcapMw The unforced capacity that its resources qualify for, apart from any elected UDRs, in MW.
 * @param resourcesDmncMw The dependable maximum net capability of the area's resources, in MW.
 * @param udrElection A capability year adjustment election, by a holder of unforced capacity deliverability rights.
 * @param exports The area's generators that sell capacity to a neighbour.
 * @param clearedMw All the area's obligations together, as the spot auction set them, in unforced MW. By default its requirement.
 * @param price The latest spot price, in $/kW-month. Payments for load shifts need it.
 */
public record ObligationArea(
        String name,
        @Nullable String parent,
        double peakLoadMw,
        @Nullable Double irm,
        @Nullable Double lcr,
        double resourcesUcapMw,
        double resourcesDmncMw,
        @Nullable UdrElection udrElection,
        @Nullable List<LocationalExport> exports,
        @Nullable Double clearedMw,
        @Nullable Double price)
        implements AreaTree.Area {

    /**
     * UDRs that are left out in May, the capability year's first month, and count from June.
     *
     * @param ucapMw The unforced capacity of the elected deliverability rights, in MW.
     * @param dmncMw The capability of the elected deliverability rights, in MW.
     * @param lcrWithout The locality's LCR as determined without them. By default its lcr.
     */
    public record UdrElection(
            double ucapMw, double dmncMw, @Nullable Double lcrWithout) {
        public UdrElection {
            Quantities.requireMw("dmncMw", dmncMw);
            Quantities.requireBetween("ucapMw", ucapMw, 0, dmncMw, "It cannot be above dmncMw.");
            PeakShares.requireLcr("lcrWithout", lcrWithout);
        }
    }

    /**
     * A generator that exports from a locality. The least of its three figures counts.
     *
     * @param crisMw The generator's capacity resource interconnection service, in MW.
     * @param dmncMw The generator's latest capability, in MW.
     * @param noticeMw The export that it gave notice of, in MW.
     * @param exchangeFactor The Locality Exchange Factor for that neighbour.
     */
    public record LocationalExport(double crisMw, double dmncMw, double noticeMw, double exchangeFactor) {
        public LocationalExport {
            Quantities.requireMw("crisMw", crisMw);
            Quantities.requireMw("dmncMw", dmncMw);
            Quantities.requireMw("noticeMw", noticeMw);
            Quantities.requireBetween("exchangeFactor", exchangeFactor, 0, 1, "Give a fraction, such as 0.48.");
        }
    }

    public ObligationArea {
        Quantities.requireBetween("peakLoadMw", peakLoadMw, 0.001, Quantities.MAX_MW, "Give it in MW.");
        PeakShares.requireIrm(irm);
        PeakShares.requireLcr("lcr", lcr);
        Quantities.requireBetween("resourcesDmncMw", resourcesDmncMw, 0.001, Quantities.MAX_MW, "Give it in MW.");
        Quantities.requireBetween(
                "resourcesUcapMw", resourcesUcapMw, 0, resourcesDmncMw, "It cannot be above resourcesDmncMw.");
        Quantities.requireMw("clearedMw", clearedMw);
        AuctionArea.requirePrice("price", price);
        if (parent == null ? irm == null || lcr != null : lcr == null || irm != null) {
            throw new InvalidValueException(
                    parent == null ? "irm" : "lcr",
                    "Give irm alone for the state, and lcr alone for an area with a parent.");
        } else if (parent == null && (udrElection != null || exports != null)) {
            throw new InvalidValueException(
                    udrElection != null ? "udrElection" : "exports",
                    "This changes only a locality's requirement. Move it to the locality.");
        }
    }

    /** Section 5.11.5. */
    AreaRequirement requirement(YearMonth month) {
        UdrElection udr = requireNonNullElse(udrElection, new UdrElection(0, 0, null));
        boolean withoutUdrs = month.getMonth() == Month.MAY;
        double share =
                irm != null ? 1 + irm : requireNonNull(withoutUdrs && udr.lcrWithout != null ? udr.lcrWithout : lcr);
        double exchangeMw = requireNonNullElse(exports, List.<LocationalExport>of()).stream()
                .mapToDouble(export ->
                        export.exchangeFactor * Math.min(export.noticeMw, Math.min(export.crisMw, export.dmncMw)))
                .sum();
        if (exchangeMw > share * peakLoadMw) {
            throw new InvalidValueException(
                    "exports", "Their Locality Exchange MW are more than the whole requirement. Check their MW.");
        }
        double ratio = withoutUdrs
                ? resourcesUcapMw / resourcesDmncMw
                : (resourcesUcapMw + udr.ucapMw) / (resourcesDmncMw + udr.dmncMw);
        BigDecimal unforcedMw = Shares.toKilowatt((share * peakLoadMw - exchangeMw) * ratio);
        return new AreaRequirement(
                name,
                Quantities.round(share * peakLoadMw),
                Quantities.round(exchangeMw),
                ratio,
                unforcedMw,
                clearedMw == null ? unforcedMw : Shares.toKilowatt(clearedMw));
    }
}
