package org.headroom.capacity.service;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.capacity.search.LcrResult;
import org.headroom.grid.Progress;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** The search for LCRs, as a kind of study. */
@Service
public class LcrStudy implements StudyKind<LcrRequest, LcrResult> {
    private final SystemService systems;

    LcrStudy(SystemService systems) {
        this.systems = systems;
    }

    @Override
    public String name() {
        return "LCR";
    }

    @Override
    public Class<LcrRequest> requestType() {
        return LcrRequest.class;
    }

    @Override
    public Class<LcrResult> resultType() {
        return LcrResult.class;
    }

    @Override
    public LcrRequest pin(LcrRequest asked) {
        SystemVersion version = systems.named(asked.system(), asked.systemVersion());
        asked.problem(systems.load(version));
        return asked.withSystemVersion(version.version());
    }

    @Override
    public Supplier<LcrResult> run(LcrRequest request, Executor cores, Progress progress) {
        LcrResult result = request.run(systems.get(request.system(), request.systemVersion()), cores, progress);
        return () -> result;
    }
}
