package org.headroom.capacity.obligation;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;

/**
 * One load-serving entity's customers in one transmission district and area.
 *
 * @param lse The entity's name.
 * @param district The transmission district's name.
 * @param area The innermost area that they are in.
 * @param peakLoadMw The forecast load of the entity's customers at the state's peak, in MW.
 */
public record LseLoad(String lse, String district, String area, double peakLoadMw) {
    public LseLoad {
        Names.requireName("lse", lse);
        Names.requireName("district", district);
        Quantities.requireMw("peakLoadMw", peakLoadMw);
    }
}
