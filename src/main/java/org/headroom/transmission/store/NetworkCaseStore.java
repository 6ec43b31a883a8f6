package org.headroom.transmission.store;

import java.util.List;
import java.util.Optional;
import org.headroom.platform.database.Locks;
import org.headroom.platform.database.VersionedDocuments;
import org.headroom.platform.json.StoredForm;
import org.headroom.transmission.network.CaseSummary;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Each version is the file's text, so that a later release can read more from it. */
@Repository
public class NetworkCaseStore {
    private static final StoredForm<CaseSummary> SUMMARY = StoredForm.of(CaseSummary.class);

    private final VersionedDocuments documents;

    NetworkCaseStore(JdbcClient jdbc, Locks locks) {
        this.documents = new VersionedDocuments(jdbc, locks, "network_case");
    }

    /** Stores the name's next version, unless the text equals its newest. */
    @Transactional
    public CaseVersion put(String name, String text, CaseSummary summary) {
        return version(documents
                .lockNewest(name)
                .filter(newest -> documents.definition(name, newest.version()).equals(text))
                .orElseGet(() -> documents.add(name, SUMMARY.write(summary), text)));
    }

    /** That version, or the newest. */
    public Optional<CaseVersion> find(String name, @Nullable Integer version) {
        return documents.find(name, version).map(this::version);
    }

    public String text(CaseVersion stored) {
        return documents.definition(stored.name(), stored.version());
    }

    public List<CaseVersion> all() {
        return documents.all().stream().map(this::version).toList();
    }

    private CaseVersion version(VersionedDocuments.Entry entry) {
        CaseSummary it = SUMMARY.read(entry.summary());
        return new CaseVersion(
                entry.name(),
                entry.version(),
                entry.recordedAt(),
                it.buses(),
                it.branches(),
                it.areas(),
                it.loadMw(),
                it.generationMw(),
                entry.recordedBy(),
                it.warnings());
    }
}
