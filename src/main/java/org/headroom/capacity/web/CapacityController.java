package org.headroom.capacity.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.CapacityCost;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.cost.NetCone.NetConeBasis;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Page;
import org.headroom.platform.table.Table;
import org.headroom.transmission.SecurityCase;
import org.headroom.transmission.SecurityCase.SecurityFloor;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Locational capacity requirements: their floors and their cost. */
@RestController
@Tag(name = "Capacity")
class CapacityController {
    /**
     * LCRs to be costed.
     *
     * @param irm The installed reserve margin, as a share of the state's peak.
     * @param peakLoadMw The state's forecast peak load, in MW.
     * @param levelOfExcessMw What is added to the state's requirement, in MW. By default 0.
     * @param netCone The state's net CONE curve, as points.
     * @param netConeBasis What the state's net CONE curve is built from, instead of netCone.
     * @param localities The localities, each with its lcr. Floors and shift weights play no part.
     */
    record CostRequest(
            double irm,
            double peakLoadMw,
            @Nullable Double levelOfExcessMw,
            @Nullable List<NetConePoint> netCone,
            @Nullable NetConeBasis netConeBasis,
            List<Locality> localities) {}

    private static final int MAX_FLOORS = 10_000;

    /**
     * Work out transmission security floors. Each floor is ((peak - import limit) / (1 - EFORd) + special case resources) / peak. Nothing is stored.
     *
     * @return One row for each given, with the working.
     */
    @PostMapping("/transmission-security-floors")
    Page<SecurityFloor> showFloors(Table<SecurityCase> table) {
        List<SecurityFloor> floors = new ArrayList<>();
        Table.Reading reading = table.forEach(row -> {
            floors.add(row.floor());
            Quantities.requireAtMost("", floors, MAX_FLOORS);
        });
        Optional<Warning> totals = Warning.naming(
                CapacityWarningCode.TOTAL_ROW,
                "row(s) look like a spreadsheet's totals, and were taken as localities",
                floors.stream()
                        .map(SecurityFloor::name)
                        .filter(name -> Names.key(name).matches("(grand|sub)?totals?|sum"))
                        .toList());
        return Page.whole(floors, reading.warnings())
                .withWarnings(totals.stream().toList());
    }

    /**
     * Cost given LCRs. Each area's whole quantity sets its price, and it pays for that quantity less its children's. Nothing is
     * stored.
     *
     * @return The cost, by area.
     */
    @PostMapping("/capacity-costs")
    CapacityCost showCost(@RequestBody CostRequest request) {
        Areas.State state = new Areas.State(
                request.irm,
                request.peakLoadMw,
                requireNonNullElse(request.levelOfExcessMw, 0.0),
                new NetCone(request.netCone, request.netConeBasis));
        Areas areas = new Areas(state, request.localities);
        return areas.cost(areas.requirementsAsGiven());
    }
}
