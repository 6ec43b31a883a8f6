package org.headroom.transmission;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.AllowsTotalRow;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * What a locality's transmission security floor rests on.
 *
 * @param name The locality's name.
 * @param peakLoadMw The locality's forecast peak load, in MW.
 * @param importLimitMw What the locality can import after two contingencies, in MW.
 * @param eford The share of time that the locality's capacity is out.
 * @param specialCaseResourcesMw The locality's special case resources, in installed MW. They count toward an LCR but not toward security. By default 0.
 */
@AllowsTotalRow
public record SecurityCase(
        String name,
        double peakLoadMw,
        double importLimitMw,
        double eford,
        @Nullable Double specialCaseResourcesMw) {
    /**
     * The least capacity that a locality must hold to stay secure, with the working.
     *
     * @param name The locality's name.
     * @param peakLoadMw The locality's forecast peak load, in MW.
     * @param importLimitMw The locality's import limit, in MW.
     * @param ucapMw Peak less imports, and at least zero: the capacity that must be available, in MW.
     * @param eford The share of time that the locality's capacity is out.
     * @param icapMw ucapMw over 1 - eford, plus any special case resources: the capacity that must be installed, in MW.
     * @param floor icapMw as a share of peak: the lowest LCR allowed.
     * @param specialCaseResourcesMw The special case resources that were added, in MW. Absent if none were given.
     */
    public record SecurityFloor(
            String name,
            double peakLoadMw,
            double importLimitMw,
            double ucapMw,
            double eford,
            double icapMw,
            double floor,
            @Nullable Double specialCaseResourcesMw) {}

    public SecurityCase {
        Names.requireName("name", name);
        requirePeak(peakLoadMw);
        check(importLimitMw, eford, specialCaseResourcesMw);
    }

    public static void requirePeak(double peakLoadMw) {
        Quantities.requireBetween("peakLoadMw", peakLoadMw, 0.001, Quantities.MAX_MW, "Give it in MW.");
    }

    public static void check(double importLimitMw, double eford, @Nullable Double specialCaseResourcesMw) {
        Quantities.requireMw("specialCaseResourcesMw", specialCaseResourcesMw);
        Quantities.requireMw("importLimitMw", importLimitMw);
        Quantities.requireBetween("eford", eford, 0, 0.9, "Give a fraction: 9% is 0.09.");
    }

    public SecurityFloor floor() {
        double ucapMw = Math.max(0, peakLoadMw - importLimitMw);

        double icapMw = ucapMw / (1 - eford) + requireNonNullElse(specialCaseResourcesMw, 0.0);
        return new SecurityFloor(
                name,
                peakLoadMw,
                importLimitMw,
                Quantities.round(ucapMw),
                eford,
                Quantities.round(icapMw),
                icapMw / peakLoadMw,
                specialCaseResourcesMw);
    }
}
