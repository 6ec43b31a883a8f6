package org.headroom.capacity.service;

import java.util.function.Supplier;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.capacity.accreditation.AccreditationResult;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** Accreditation, as a kind of study. */
@Service
public class AccreditationStudy extends StudyKind<AccreditationRequest, AccreditationResult> {
    private final SystemService systems;

    AccreditationStudy(SystemService systems) {
        super("ACCREDITATION", StoredForm.of(AccreditationRequest.class), StoredForm.of(AccreditationResult.class));
        this.systems = systems;
    }

    @Override
    public AccreditationRequest pin(AccreditationRequest asked) {
        SystemVersion version = systems.named(asked.system(), asked.systemVersion());
        asked.check(systems.load(version));
        return asked.pinned(version.version());
    }

    @Override
    public Supplier<AccreditationResult> run(AccreditationRequest request, Attempt attempt) {
        AccreditationResult result = request.run(
                systems.get(request.system(), request.systemVersion()), attempt.cores(), attempt.progress());
        return () -> result;
    }
}
