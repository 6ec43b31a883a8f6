package org.headroom.market.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Reserves totalled by zone and product, so that a resource's variable appears in one row instead of up to twelve.
 *
 * <pre>
 * total(zone, product) = Σ the zone's resources' reserve of that product
 * </pre>
 */
final class ReserveTotals {

    private record Total(Zone zone, ReserveProduct product, Variable mw, Row definition) {}

    private final List<Total> totals = new ArrayList<>();

    ReserveTotals(LinearProgram program) {
        for (Zone zone : Zone.ALL) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                Variable mw = program.variable().set(Double.POSITIVE_INFINITY, 0);
                Row definition = program.couplingRow().minus(mw);
                definition.equalTo(0);
                totals.add(new Total(zone, product, mw, definition));
            }
        }
    }

    void supply(Zone zone, ReserveProduct product, Variable mw) {
        totals.get(zone.ordinal() * ReserveProduct.ALL.size() + product.ordinal())
                .definition
                .plus(mw);
    }

    List<Variable> where(BiPredicate<Zone, ReserveProduct> counted) {
        return totals.stream()
                .filter(total -> counted.test(total.zone, total.product))
                .map(Total::mw)
                .toList();
    }
}
