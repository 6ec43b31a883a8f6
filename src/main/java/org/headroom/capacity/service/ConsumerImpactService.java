package org.headroom.capacity.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.auction.ConsumerImpact;
import org.headroom.capacity.auction.ImpactRow;
import org.headroom.capacity.search.LcrResult;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Page;
import org.headroom.platform.study.Study;
import org.headroom.platform.study.StudyResults;
import org.springframework.stereotype.Service;

/** Compares the cost of two sets of requirements, each given or found by a study. */
@Service
public class ConsumerImpactService {
    private final StudyResults results;
    private final LcrStudy lcrs;

    ConsumerImpactService(StudyResults results, LcrStudy lcrs) {
        this.results = results;
        this.lcrs = lcrs;
    }

    public Page<ImpactRow> compare(ImpactRequest request) {
        ConsumerImpact impact = new ConsumerImpact(request.areas());
        List<Warning> warnings = new ArrayList<>();
        Map<String, Double> before = Fields.under("before", () -> requirementsMw(impact, request.before(), warnings));
        Map<String, Double> after = Fields.under("after", () -> requirementsMw(impact, request.after(), warnings));
        return Page.whole(impact.between(before, after), warnings);
    }

    private Map<String, Double> requirementsMw(
            ConsumerImpact impact, ImpactRequest.RequirementSet set, List<Warning> warnings) {
        if (set.study() == null && set.irm() != null && set.lcrs() != null) {
            return impact.requirementsMw(set.irm(), set.lcrs());
        } else if (set.study() == null || set.irm() != null || set.lcrs() != null) {
            throw new InvalidValueException("", "Give either study, or both irm and lcrs.");
        }
        Study<LcrRequest, LcrResult> study = results.succeeded("study", set.study(), lcrs);
        LcrResult result = requireNonNull(study.result());
        Map<String, Double> mw = impact.requirementsMw(
                requireNonNullElse(result.irm(), study.request().irm()), result.lcrs());
        if (!result.feasible()) {
            warnings.add(new Warning(
                    CapacityWarningCode.INFEASIBLE,
                    "The LCRs of study " + set.study() + " do not meet its criterion."));
        }
        Warning.naming(
                        CapacityWarningCode.PEAK_DIFFERS,
                        "area(s) have another peakLoadMw here than in study " + set.study()
                                + ", so their requirements differ in MW",
                        result.localities().stream()
                                .filter(it -> Math.abs(it.requirementMw() - requireNonNull(mw.get(it.name()))) > 0.01)
                                .map(LcrResult.LocalityResult::name)
                                .toList())
                .ifPresent(warnings::add);
        return mw;
    }
}
