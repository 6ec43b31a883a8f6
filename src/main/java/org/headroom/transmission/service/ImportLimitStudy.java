package org.headroom.transmission.service;

import java.util.function.Supplier;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.headroom.transmission.limit.ImportLimit;
import org.headroom.transmission.limit.ImportLimitRequest;
import org.headroom.transmission.limit.ImportLimitSearch;
import org.headroom.transmission.limit.Transfer;
import org.headroom.transmission.network.NetworkCase;
import org.headroom.transmission.store.CaseVersion;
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
        new Transfer(cases.load(version), asked);
        return asked.withVersion(version.version());
    }

    @Override
    public Supplier<ImportLimit> run(ImportLimitRequest request, Attempt attempt) {
        NetworkCase network = cases.load(cases.named(request.networkCase(), request.networkCaseVersion()));
        ImportLimit limit = ImportLimitSearch.run(new Transfer(network, request), attempt.progress());
        return () -> limit;
    }
}
