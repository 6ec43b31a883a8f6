package org.headroom.market.service;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.headroom.grid.Dollars;
import org.headroom.grid.Warning;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.SearchBudget;
import org.headroom.market.commitment.UnitOutcome;
import org.headroom.market.dayahead.CommittedDay;
import org.headroom.market.dayahead.DayAheadMarket;
import org.headroom.market.rules.RuleSet;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.headroom.uncertainty.service.RequirementService;
import org.springframework.stereotype.Service;

/** Day-ahead commitment, as a kind of study. */
@Service
public class CommitmentStudy extends StudyKind<CommitmentRequest, CommitmentResult> {
    private final RuleSetService ruleSets;
    private final RequirementService requirements;
    private final ClearingService clearings;
    private final DatedCommitments dated;

    CommitmentStudy(
            RuleSetService ruleSets,
            RequirementService requirements,
            ClearingService clearings,
            DatedCommitments dated) {
        super("COMMITMENT", StoredForm.of(CommitmentRequest.class), StoredForm.of(CommitmentResult.class));
        this.ruleSets = ruleSets;
        this.requirements = requirements;
        this.clearings = clearings;
        this.dated = dated;
    }

    @Override
    public CommitmentRequest pin(CommitmentRequest asked) {
        RuleSet rules = ruleSets.named("rules", asked.rules(), asked.rulesVersion());
        CommitmentRequest request = asked.date() == null ? asked : dated.pin(asked);
        DayAheadMarket day = market(request);
        CaseWithUncertainty filled = CaseWithUncertainty.of(day.market(), request.uncertainty(), requirements);
        if (request.date() == null) {
            CommitmentCase.of(filled.market(), day.units(), rules.rules());
        } else {
            day.checked("date", rules.rules());
        }
        return request.pinnedTo(rules, filled.source());
    }

    @Override
    public Supplier<CommitmentResult> run(CommitmentRequest request, Attempt attempt) {
        SearchBudget budget = request.limits().start(attempt.cores(), attempt.progress());
        RuleSet rules = ruleSets.named("rules", request.rules(), request.rulesVersion());
        DayAheadMarket day = market(request);
        CaseWithUncertainty filled = CaseWithUncertainty.of(day.market(), request.uncertainty(), requirements);
        CommitmentEngine.Committed committed = CommitmentEngine.commit(
                        CommitmentCase.of(filled.market(), day.units(), rules.rules()), budget)
                .withWarnings(Warning.join(day.warnings(), filled.warnings()));
        return () -> new CommitmentResult(
                clearings.store(new CommittedDay(committed, day.initial().after(committed)), rules, filled.source()),
                Dollars.of(committed.cost()),
                Dollars.of(committed.bound()),
                committed.gap(),
                committed.units().stream().map(UnitOutcome::unrecoveredDollars).reduce(Dollars.ZERO, BigDecimal::add),
                committed.units(),
                committed.warnings());
    }

    private DayAheadMarket market(CommitmentRequest request) {
        return request.date() == null ? request.givenMarket() : dated.market(request, request.date());
    }
}
