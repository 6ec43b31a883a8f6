package org.headroom.adequacy.service;

import java.util.function.Supplier;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.SystemWarnings;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** The loss-of-load simulation, as a kind of study. */
@Service
public class AdequacyStudy extends StudyKind<AdequacyRequest, AdequacyResult> {
    private final SystemService systems;

    AdequacyStudy(SystemService systems) {
        super("ADEQUACY", StoredForm.of(AdequacyRequest.class), StoredForm.of(AdequacyResult.class));
        this.systems = systems;
    }

    @Override
    public AdequacyRequest pin(AdequacyRequest asked) {
        StoppingRule rule = asked.stoppingRule();
        SystemVersion version = systems.named(asked.system(), asked.systemVersion());
        if (!asked.adjustments().isEmpty()) {
            new SystemCheck(systems.load(version).zones()).checkAdjustments(asked.adjustments());
        }
        return new AdequacyRequest(
                version.name(),
                version.version(),
                asked.seedOrDefault(),
                rule.years(),
                rule.relativeError(),
                asked.adjustmentsMw());
    }

    @Override
    public Supplier<AdequacyResult> run(AdequacyRequest request, Attempt attempt) {
        PowerSystem system = systems.get(request.system(), request.systemVersion());
        SystemModel model = new SystemModel(system);
        AdequacyResult result = new LossOfLoadSimulation(
                        model, request.seedOrDefault(), model.watts(request.adjustments()))
                .run(request.stoppingRule(), attempt.cores(), attempt.progress())
                .withWarnings(SystemWarnings.of(system, request.adjustments()));
        return () -> result;
    }
}
