package org.headroom.capacity.service;

import java.util.function.Supplier;
import org.headroom.capacity.store.CaseVersion;
import org.headroom.capacity.transmission.ImportLimit;
import org.headroom.capacity.transmission.ImportLimitRequest;
import org.headroom.capacity.transmission.ImportLimitSearch;
import org.headroom.capacity.transmission.NetworkCase;
import org.headroom.capacity.transmission.Transfer;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.springframework.stereotype.Service;

/** The N-1-1 import limit, as a kind of study. */
@Service
public class ImportLimitStudy extends StudyKind<ImportLimitRequest, ImportLimit> {
    private final NetworkCaseService cases;

    ImportLimitStudy(NetworkCaseService cases) {
        super("IMPORT_LIMIT", StoredForm.of(ImportLimitRequest.class), StoredForm.of(ImportLimit.class));
        this.cases = cases;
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
