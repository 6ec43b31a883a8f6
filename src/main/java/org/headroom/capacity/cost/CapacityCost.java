package org.headroom.capacity.cost;

import java.util.List;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The yearly cost of capacity at the level of excess.
 *
 * @param costMillions The total cost, in millions of dollars.
 * @param areas The localities in the order given, and then the whole state as NYCA.
 * @param warnings Warnings about the net CONE curves and quantities.
 */
public record CapacityCost(double costMillions, List<AreaCost> areas, List<Warning> warnings) {
    /**
     * One area's cost, with the working.
     *
     * @param name The area's name.
     * @param parent The area directly around it. The state has none.
     * @param requirementMw The area's requirement, in MW.
     * @param quantityMw The area's requirement plus its level of excess, in MW.
     * @param dollarsPerKwYear The area's net CONE at quantityMw, in $/kW-year.
     * @param paidForMw The quantity less its children's, in MW.
     * @param costMillions paidForMw at that price, in millions of dollars.
     */
    public record AreaCost(
            String name,
            @Nullable String parent,
            double requirementMw,
            double quantityMw,
            double dollarsPerKwYear,
            double paidForMw,
            double costMillions) {}
}
