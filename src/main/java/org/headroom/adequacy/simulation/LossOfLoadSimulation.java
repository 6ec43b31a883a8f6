package org.headroom.adequacy.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.grid.Progress;
import org.headroom.grid.Warning;

/** Simulates a system year after year. The same seed gives the same result on any number of threads. */
public final class LossOfLoadSimulation {

    /** With fewer years of loss than this, the standard error is itself too rough to stop on or to trust. */
    private static final int ENOUGH_YEARS_WITH_LOSS = 100;

    /** Before this, a rare and heavy loss may not have shown itself at all. */
    private static final int MIN_YEARS_TO_STOP = 1_000;

    private final SystemModel model;
    private final long seed;
    private final long[] adjustments;

    /** Adjustments are perfect capacity added to each zone, in watts. */
    public LossOfLoadSimulation(SystemModel model, long seed, long[] adjustments) {
        this.model = model;
        this.seed = seed;
        this.adjustments = adjustments.clone();
    }

    public AdequacyResult run(StoppingRule rule, Executor executor, Progress progress) {
        LossTally total = new LossTally(model);
        YearBlocks.run(rule.years(), this::simulate, executor, block -> {
            total.add(block);
            double done = Math.max((double) total.years() / rule.years(), progressToError(total, rule));
            progress.report(Math.min(1, done));
            return done < 1;
        });
        AdequacyResult result = total.result(warnings(total, rule));
        return result.withWarnings(result.dailyPeakWarning().stream().toList());
    }

    private LossTally simulate(long firstYear, long endYear) {
        LossTally tally = new LossTally(model);
        new YearSimulator(model, seed, adjustments, tally).simulate(firstYear, endYear);
        return tally;
    }

    /** The share of the years needed that have been run, as the error falls with their square root. */
    private static double progressToError(LossTally tally, StoppingRule rule) {
        if (rule.relativeError() == null) {
            return 0;
        }
        double error = rule.indices().stream()
                .mapToDouble(index -> tally.lole(index).relativeError())
                .max()
                .orElseThrow();
        double trusted = Math.min(
                (double) tally.years() / MIN_YEARS_TO_STOP, (double) tally.yearsWithLoss() / ENOUGH_YEARS_WITH_LOSS);
        return Math.min(trusted, Math.pow(rule.relativeError() / error, 2));
    }

    private static List<Warning> warnings(LossTally tally, StoppingRule rule) {
        List<Warning> warnings = new ArrayList<>();
        if (tally.yearsWithLoss() < ENOUGH_YEARS_WITH_LOSS) {
            warnings.add(new Warning(
                    AdequacyWarningCode.FEW_LOSSES,
                    "Only %s of %s years had any loss, so the standard errors are rough, and a zero does not mean no risk. Simulate more years."
                            .formatted(tally.yearsWithLoss(), tally.years())));
        }
        if (rule.relativeError() != null && progressToError(tally, rule) < 1) {
            warnings.add(new Warning(
                    AdequacyWarningCode.ERROR_NOT_REACHED,
                    "The study stopped at its limit of " + rule.years()
                            + " years, before relativeError was reached. Raise years."));
        }
        return warnings;
    }
}
