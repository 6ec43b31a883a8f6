package org.headroom.capacity.accreditation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.headroom.adequacy.sample.IndexCurve;
import org.headroom.adequacy.sample.IndexSample;
import org.headroom.adequacy.sample.IndexSimulation;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.RiskIndex;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemWarnings;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;

/** Compares candidates with perfect capacity, all on the same outages. One instance makes one result. */
public final class Accreditation {
    /** With a gain in fewer batches than this, its standard error is itself too rough to trust. */
    private static final int ENOUGH_BATCHES = 30;

    // Perfect capacity, as shares of each zone's peak load.
    private static final double FIRST_SHARE = 0.02;
    private static final double MAX_SHARE = 2;

    private final PowerSystem system;
    private final SystemModel model;
    private final Map<String, Double> adjustmentsMw;
    private final RiskIndex index;
    private final long seed;
    private final long years;
    private final Executor executor;

    /** By zone, the index against perfect capacity there. Candidates in one zone share its points. */
    private final Map<String, IndexCurve> perfect = new HashMap<>();

    private final List<String> withoutGain = new ArrayList<>();
    private final List<String> withFewLosses = new ArrayList<>();
    private Progress cancellation = Progress.IGNORED;

    /** The system first gains the adjustments, which are perfect capacity by zone. */
    public Accreditation(
            PowerSystem system,
            Map<String, Double> adjustmentsMw,
            RiskIndex index,
            long seed,
            long years,
            Executor executor) {
        this.system = system;
        this.model = new SystemModel(system);
        this.adjustmentsMw = new TreeMap<>(adjustmentsMw);
        this.index = index;
        this.seed = seed;
        this.years = years;
        this.executor = executor;
    }

    /** Adds or removes perfect capacity in every internal zone, in proportion to its peak load, until LOLE is at the limit. */
    public void bringTo(LoleIndex byIndex, double limit, Progress progress) {
        cancellation = progress.between(0, 0);
        Map<String, Double> peaksMw = system.internalZoneNames().stream()
                .collect(Collectors.toMap(zone -> zone, zone -> system.peakLoadMw(List.of(zone))));
        Map<String, Double> given = Map.copyOf(adjustmentsMw);
        DoubleFunction<Map<String, Double>> after = share -> {
            Map<String, Double> mw = new TreeMap<>(given);
            peaksMw.forEach((zone, peakMw) -> mw.merge(zone, share * peakMw, Double::sum));
            mw.replaceAll((zone, sum) -> Quantities.round(sum));
            return mw;
        };
        IndexCurve lole = new IndexCurve(share -> simulate(RiskIndex.of(byIndex), model, after.apply(share)));
        lole.at(lole.at(0).mean() > limit ? FIRST_SHARE : -FIRST_SHARE);
        double share = lole.meeting(limit, MAX_SHARE);
        if (Math.abs(share) == MAX_SHARE) {
            throw new InvalidValueException(
                    "criterion/limit",
                    "Even twice the peak load in perfect capacity does not take LOLE across this limit. Give one that the system's days can reach.");
        }
        adjustmentsMw.putAll(after.apply(share));
    }

    /** Each addition is made only when its turn comes, as it holds a whole system. The warnings are the candidates' own. */
    public AccreditationResult of(List<Supplier<Addition>> additions, List<Warning> given, Progress progress) {
        cancellation = progress.between(0, 0);
        IndexSample baseline = simulate(index, model, adjustmentsMw);
        List<AccreditationResult.CandidateCredit> credits = new ArrayList<>();
        for (Supplier<Addition> addition : additions) {
            double done = (double) credits.size() / additions.size();
            cancellation = progress.between(done, done);
            credits.add(credit(addition.get(), baseline));
        }
        List<Warning> warnings = new ArrayList<>(given);
        Warning.naming(
                        CapacityWarningCode.NO_GAIN,
                        "candidate(s) have no credit, as perfect capacity in their zone prevented no loss. Give a criterion, more years or another index",
                        withoutGain)
                .ifPresent(warnings::add);
        Warning.naming(
                        CapacityWarningCode.FEW_LOSSES,
                        "candidate(s) rest on so few losses that their standard errors are rough. Simulate more years",
                        withFewLosses)
                .ifPresent(warnings::add);
        warnings.addAll(SystemWarnings.of(system, adjustmentsMw));
        return new AccreditationResult(credits, baseline.estimate(), adjustmentsMw, warnings);
    }

    private AccreditationResult.CandidateCredit credit(Addition candidate, IndexSample baseline) {
        String zone = candidate.zone();
        double mw = candidate.nameplateMw();
        IndexCurve firm = perfect.computeIfAbsent(
                zone,
                first -> new IndexCurve(added -> added == 0 ? baseline : simulate(index, model, plus(zone, added))));
        SystemModel withCandidate = new SystemModel(candidate.system());
        IndexCurve loaded = new IndexCurve(added -> simulate(index, withCandidate, plus(zone, added)));
        IndexSample perfectGain = firm.at(0).minus(firm.at(mw));
        IndexSample gain = baseline.minus(loaded.at(0));
        if (perfectGain.mean() <= 0) {
            withoutGain.add(candidate.name());
            return new AccreditationResult.CandidateCredit(
                    candidate.name(), zone, mw, loaded.at(0).estimate(), null, null, null);
        } else if (perfectGain.batchesWithAny() < ENOUGH_BATCHES
                && perfectGain.estimate().standardError() > 0) {
            withFewLosses.add(candidate.name());
        }
        // An index may be flat over a range of MW, so a candidate that equals one end of it gets that end.
        Estimate efc = gain.batchesWithAny() == 0
                ? new Estimate(0, 0)
                : gain.minus(perfectGain).batchesWithAny() == 0 ? new Estimate(mw, 0) : firm.matching(loaded.at(0), mw);
        return new AccreditationResult.CandidateCredit(
                candidate.name(),
                zone,
                mw,
                loaded.at(0).estimate(),
                efc,
                elcc(loaded, baseline, efc, mw),
                gain.over(perfectGain));
    }

    /** Load is negative capacity. The equivalent firm capacity is a close first guess. */
    private static Estimate elcc(IndexCurve loaded, IndexSample baseline, Estimate efc, double nameplateMw) {
        boolean matches = loaded.at(-efc.mean()).minus(baseline).batchesWithAny() == 0;
        if (matches && (efc.mean() == 0 || efc.mean() == nameplateMw)) {
            return efc;
        }
        Estimate capacity = loaded.matching(baseline, nameplateMw);
        return new Estimate(0 - capacity.mean(), capacity.standardError());
    }

    private Map<String, Double> plus(String zone, double mw) {
        Map<String, Double> more = new HashMap<>(adjustmentsMw);
        more.merge(zone, mw, Double::sum);
        return more;
    }

    private IndexSample simulate(RiskIndex byIndex, SystemModel of, Map<String, Double> perfectMw) {
        return new IndexSimulation(byIndex, seed, years, executor, cancellation).run(of, perfectMw);
    }
}
