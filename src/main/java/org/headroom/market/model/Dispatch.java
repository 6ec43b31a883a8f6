package org.headroom.market.model;

import java.util.List;
import java.util.Map;
import org.headroom.grid.Zone;

/** What the scheduling pass finds for one interval. Reserve shortages are in the order of the problem's constraints. */
public record Dispatch(
        Schedules schedules,
        double regulationShortageMw,
        List<Double> reserveShortagesMw,
        Map<Zone, Double> shedMw,
        double surplusMw,
        Map<ZonalInterface, Double> flowsMw) {}
