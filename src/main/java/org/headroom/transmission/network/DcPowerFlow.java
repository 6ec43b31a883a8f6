package org.headroom.transmission.network;

import com.powsybl.math.MathException;
import com.powsybl.math.matrix.LUDecomposition;
import com.powsybl.math.matrix.Matrix;
import com.powsybl.math.matrix.SparseMatrixFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.host.NativePlatform;

/** A case's susceptance matrix, factorised once by KLU. Flows are in MW, from each branch's first end. It holds native memory until closed. */
public final class DcPowerFlow implements AutoCloseable {
    /** The bus whose angle is zero. */
    private static final int REFERENCE = 0;

    private final NetworkCase network;
    private final LUDecomposition factors;

    public DcPowerFlow(NetworkCase network) {
        this.network = network;
        int size = network.buses().size();
        List<Map<Integer, Double>> columns =
                Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(size).toList();
        columns.get(REFERENCE).put(REFERENCE, 1.0);
        for (NetworkCase.Branch branch : network.branches()) {
            for (int column : new int[] {branch.from(), branch.to()}) {
                for (int row : new int[] {branch.from(), branch.to()}) {
                    if (row != REFERENCE && column != REFERENCE) {
                        columns.get(column)
                                .merge(row, row == column ? branch.susceptance() : -branch.susceptance(), Double::sum);
                    }
                }
            }
        }
        NativePlatform.current().requireSparseSolver();
        Matrix matrix = new SparseMatrixFactory()
                .create(size, size, size + 2 * network.branches().size());
        IntStream.range(0, size)
                .forEach(column -> columns.get(column).forEach((row, value) -> matrix.set(row, column, value)));
        try {
            factors = matrix.decomposeLU();
        } catch (MathException singular) {
            throw unsolvable();
        }
    }

    public static InvalidValueException unsolvable() {
        return new InvalidValueException(
                "networkCase",
                "The network has no DC solution, as some reactances cancel each other. Check those that are negative.");
    }

    /** The flows on the branches listed, in the case as given. */
    public double[] baseFlows(int[] branches) {
        double[] mw = network.injections();
        for (NetworkCase.Branch branch : network.branches()) {
            mw[branch.from()] += branch.susceptance() * branch.shiftRadians();
            mw[branch.to()] -= branch.susceptance() * branch.shiftRadians();
        }
        double[] flows = flowsOf(mw, branches);
        Arrays.setAll(
                flows,
                i -> flows[i]
                        - branch(branches[i]).susceptance()
                                * branch(branches[i]).shiftRadians());
        return flows;
    }

    /** What injections that add up to zero, by bus, add to the branches listed. */
    public double[] flowsOf(double[] injections, int[] branches) {
        double[] angles = injections.clone();
        angles[REFERENCE] = 0;
        factors.solve(angles);
        double[] flows = new double[branches.length];
        for (int i = 0; i < flows.length; i++) {
            NetworkCase.Branch branch = branch(branches[i]);
            flows[i] = branch.susceptance() * (angles[branch.from()] - angles[branch.to()]);
            if (!Double.isFinite(flows[i])) {
                throw unsolvable();
            }
        }
        return flows;
    }

    /** The flows for 1 MW sent from a branch's first end to its second. */
    public double[] acrossEnds(int branch, int[] branches) {
        double[] injections = new double[network.buses().size()];
        injections[branch(branch).from()] = 1;
        injections[branch(branch).to()] = -1;
        return flowsOf(injections, branches);
    }

    private NetworkCase.Branch branch(int place) {
        return network.branches().get(place);
    }

    @Override
    public void close() {
        factors.close();
    }
}
