package org.headroom.market.service;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import org.headroom.grid.Dollars;
import org.headroom.grid.Warning;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.Effort;
import org.headroom.market.commitment.UnitOutcome;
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

    CommitmentStudy(RuleSetService ruleSets, RequirementService requirements, ClearingService clearings) {
        super("COMMITMENT", StoredForm.of(CommitmentRequest.class), StoredForm.of(CommitmentResult.class));
        this.ruleSets = ruleSets;
        this.requirements = requirements;
        this.clearings = clearings;
    }

    @Override
    public CommitmentRequest pin(CommitmentRequest asked) {
        RuleSet rules = ruleSets.named("rules", asked.rules(), asked.rulesVersion());
        UncertaintyFill filled = UncertaintyFill.of(asked.marketCase(), asked.storedUncertainty(), requirements);
        CommitmentCase.of(filled.market(), asked.units(), rules.rules());
        return asked.pinnedTo(rules, filled.source());
    }

    @Override
    public Supplier<CommitmentResult> run(CommitmentRequest request, Attempt attempt) {
        long start = System.nanoTime();
        Duration limit = Duration.ofMillis(Math.round(1000 * request.seconds()));
        RuleSet rules = ruleSets.named("rules", request.rules(), request.rulesVersion());
        UncertaintyFill filled = UncertaintyFill.of(request.marketCase(), request.storedUncertainty(), requirements);
        CommitmentEngine.Committed day = CommitmentEngine.commit(
                CommitmentCase.of(filled.market(), request.units(), rules.rules()),
                new Effort(
                        request.gap(),
                        limit,
                        () -> limit.minusNanos(System.nanoTime() - start),
                        attempt.cores(),
                        attempt.progress()));
        return () -> new CommitmentResult(
                clearings
                        .store(
                                new UncertaintyFill(day.market(), filled.source(), filled.warnings()),
                                rules,
                                day.cleared(),
                                null)
                        .summary()
                        .id(),
                Dollars.of(day.cost()),
                Dollars.of(day.bound()),
                day.gap(),
                day.units().stream().map(UnitOutcome::unrecoveredDollars).reduce(Dollars.ZERO, BigDecimal::add),
                day.units(),
                Warning.join(day.warnings(), filled.warnings()));
    }
}
