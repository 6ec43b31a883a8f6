package org.headroom.capacity.transmission;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.contingency.ContingencyContext;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.openloadflow.sensi.OpenSensitivityAnalysisProvider;
import com.powsybl.sensitivity.SensitivityAnalysis;
import com.powsybl.sensitivity.SensitivityAnalysisParameters;
import com.powsybl.sensitivity.SensitivityAnalysisResult;
import com.powsybl.sensitivity.SensitivityFactorReader;
import com.powsybl.sensitivity.SensitivityFunctionType;
import com.powsybl.sensitivity.SensitivityResultWriter;
import com.powsybl.sensitivity.SensitivityVariableSet;
import com.powsybl.sensitivity.SensitivityVariableType;
import com.powsybl.sensitivity.WeightedSensitivityVariable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.Progress;

/** PowSyBl's DC flows and sensitivities, for a list of branches. Each array is in that list's order. */
final class ShiftFactors {
    /** PowSyBl holds an object for each factor of a run. */
    private static final int FACTORS_A_RUN = 200_000;

    private final NetworkCase network;
    private final List<Link> branches;
    private final Progress heartbeat;
    private final double[] flowsMw;

    ShiftFactors(NetworkCase network, List<Link> branches, Progress heartbeat) {
        this.network = network;
        this.branches = branches;
        this.heartbeat = heartbeat;
        this.flowsMw = new double[branches.size()];
    }

    static String busId(int number) {
        return "B" + number;
    }

    /** The case's own flows, from first end to second, once any factors have been asked for. */
    double[] flowsMw() {
        return flowsMw.clone();
    }

    /** For each set of weights by bus, the flow that injecting 1 MW so spread adds. Only differences of these mean anything. */
    List<double[]> of(List<Map<Integer, Double>> injections) {
        List<double[]> factors = new ArrayList<>();
        int batch = Math.max(1, FACTORS_A_RUN / branches.size());
        for (int first = 0; first < injections.size(); first += batch) {
            heartbeat.report((double) first / injections.size());
            factors.addAll(run(injections.subList(first, Math.min(injections.size(), first + batch))));
        }
        return factors;
    }

    static double[] difference(double[] from, double[] to) {
        double[] difference = new double[from.length];
        Arrays.setAll(difference, i -> from[i] - to[i]);
        return difference;
    }

    private List<double[]> run(List<Map<Integer, Double>> injections) {
        List<SensitivityVariableSet> sets = new ArrayList<>();
        injections.forEach(weights -> sets.add(new SensitivityVariableSet(
                "set" + sets.size(),
                weights.entrySet().stream()
                        .map(bus -> new WeightedSensitivityVariable(busId(bus.getKey()), bus.getValue()))
                        .toList())));
        SensitivityFactorReader reader = handler -> sets.forEach(set -> branches.forEach(branch -> handler.onFactor(
                SensitivityFunctionType.BRANCH_ACTIVE_POWER_1,
                branch.powsyblId(),
                SensitivityVariableType.INJECTION_ACTIVE_POWER,
                set.getId(),
                true,
                ContingencyContext.none())));
        double[][] factors = new double[sets.size()][branches.size()];
        SensitivityResultWriter writer = new SensitivityResultWriter() {
            @Override
            public void writeSensitivityValue(int factor, int contingency, double value, double flowMw) {
                if (!Double.isFinite(value) || !Double.isFinite(flowMw)) {
                    throw new IllegalStateException("No flow was found on "
                            + branches.get(factor % branches.size()).powsyblId());
                }
                factors[factor / branches.size()][factor % branches.size()] = value;
                flowsMw[factor % branches.size()] = flowMw;
            }

            @Override
            public void writeContingencyStatus(int contingency, SensitivityAnalysisResult.Status status) {
                // No contingency is passed: outages are worked out from these factors.
            }
        };
        // A solved case generates its losses too. DC has none, so loads, which are spread alike, take that up.
        LoadFlowParameters dc = new LoadFlowParameters()
                .setDc(true)
                .setDistributedSlack(true)
                .setBalanceType(LoadFlowParameters.BalanceType.PROPORTIONAL_TO_LOAD);
        try (ComputationManager here = new LocalComputationManager(Runnable::run)) {
            new SensitivityAnalysis.Runner(new OpenSensitivityAnalysisProvider())
                    .run(
                            network.powsybl(),
                            network.powsybl().getVariantManager().getWorkingVariantId(),
                            reader,
                            writer,
                            List.of(),
                            sets,
                            new SensitivityAnalysisParameters().setLoadFlowParameters(dc),
                            here,
                            ReportNode.NO_OP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of(factors);
    }
}
