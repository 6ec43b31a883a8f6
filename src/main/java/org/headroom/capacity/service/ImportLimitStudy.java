package org.headroom.capacity.service;

import java.util.function.Supplier;
import org.headroom.capacity.store.CaseVersion;
import org.headroom.capacity.transmission.ImportLimit;
import org.headroom.capacity.transmission.ImportLimitRequest;
import org.headroom.capacity.transmission.ImportLimitSearch;
import org.headroom.capacity.transmission.NetworkCase;
import org.headroom.capacity.transmission.Transfer;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** The N-1-1 import limit, as a kind of study. */
@Service
public class ImportLimitStudy implements StudyKind<ImportLimitRequest, ImportLimit> {
    private final NetworkCaseService cases;

    ImportLimitStudy(NetworkCaseService cases) {
        this.cases = cases;
    }

    @Override
    public String name() {
        return "IMPORT_LIMIT";
    }

    @Override
    public Class<ImportLimitRequest> requestType() {
        return ImportLimitRequest.class;
    }

    @Override
    public Class<ImportLimit> resultType() {
        return ImportLimit.class;
    }

    @Override
    public ImportLimitRequest pin(ImportLimitRequest asked) {
        CaseVersion version = cases.named(asked.networkCase(), asked.networkCaseVersion());
        Transfer.of(cases.load(version), asked);
        return asked.withVersion(version.version());
    }

    @Override
    public Supplier<ImportLimit> run(ImportLimitRequest request, Attempt attempt) {
        NetworkCase network = cases.load(cases.named(request.networkCase(), request.networkCaseVersion()));
        ImportLimit limit = ImportLimitSearch.run(Transfer.of(network, request), attempt.progress());
        return () -> limit;
    }
}
