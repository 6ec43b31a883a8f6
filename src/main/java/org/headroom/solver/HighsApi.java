package org.headroom.solver;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the HiGHS library that OR-Tools carries, as in highs_c_api.h without the prefix. OR-Tools' own wrapper gives no
 * duals, no warm start, and no solution or bound at a time limit.
 */
interface HighsApi extends Library {

    HighsApi LIBRARY = load();

    int ERROR = -1;
    int ROW_WISE = 2;
    int MINIMISE = 1;
    int OPTIMAL = 7;
    int FEASIBLE_SOLUTION = 2;
    int SIMPLEX_INTERRUPT = 1;
    int MIP_INTERRUPT = 6;

    /** Setting the first integer of the reply stops the solve. */
    interface Interrupt extends Callback {
        void invoke(int type, Pointer message, Pointer state, Pointer reply, Pointer unused);
    }

    private static HighsApi load() {
        FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
        return Native.load(
                SolverLibraries.highs().toString(), HighsApi.class, Map.of(OPTION_FUNCTION_MAPPER, prefixed));
    }

    Pointer create();

    void destroy(Pointer highs);

    int setStringOptionValue(Pointer highs, String option, String value);

    int setCallback(Pointer highs, Interrupt callback, @Nullable Pointer unused);

    int startCallback(Pointer highs, int type);

    int passMip(
            Pointer highs,
            int columns,
            int rows,
            int terms,
            int format,
            int sense,
            double offset,
            double[] costs,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] rowStarts,
            int[] termColumns,
            double[] coefficients,
            int @Nullable [] integrality);

    int changeColsBoundsByRange(Pointer highs, int first, int last, double[] lower, double[] upper);

    int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    int setSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] rowValues,
            double @Nullable [] reducedCosts,
            double @Nullable [] duals);

    int run(Pointer highs);

    double getRunTime(Pointer highs);

    int getModelStatus(Pointer highs);

    double getObjectiveValue(Pointer highs);

    int getIntInfoValue(Pointer highs, String info, int[] value);

    int getDoubleInfoValue(Pointer highs, String info, double[] value);

    int getSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] rowValues,
            double @Nullable [] duals);
}
