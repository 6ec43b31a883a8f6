package org.headroom.adequacy.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemSummary;
import org.headroom.platform.database.Locks;
import org.headroom.platform.database.VersionedDocuments;
import org.headroom.platform.json.StoredForm;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Each version is one JSON document, since a study always needs the whole of it. */
@Repository
public class SystemStore {
    private static final StoredForm<PowerSystem> SYSTEM = StoredForm.of(PowerSystem.class);
    private static final StoredForm<SystemSummary> SUMMARY = StoredForm.of(SystemSummary.class);

    private final VersionedDocuments documents;

    SystemStore(JdbcClient jdbc, Locks locks) {
        this.documents = new VersionedDocuments(jdbc, locks, "power_system");
    }

    /** Stores what the change makes of the newest version, if there is one. A change of nothing gives that version back. */
    @Transactional
    public SystemVersion put(String name, Function<Optional<PowerSystem>, PowerSystem> change) {
        Optional<SystemVersion> newest = documents.lockNewest(name).map(this::version);
        Optional<PowerSystem> before = newest.map(this::load);
        PowerSystem after = change.apply(before);
        return before.equals(Optional.of(after))
                ? newest.orElseThrow()
                : version(documents.add(name, SUMMARY.write(SystemSummary.of(after)), SYSTEM.write(after)));
    }

    /** That version, or the newest. */
    public Optional<SystemVersion> find(String name, @Nullable Integer version) {
        return documents.find(name, version).map(this::version);
    }

    public PowerSystem load(SystemVersion stored) {
        return SYSTEM.read(documents.definition(stored.name(), stored.version()));
    }

    public List<SystemVersion> all() {
        return documents.all().stream().map(this::version).toList();
    }

    private SystemVersion version(VersionedDocuments.Entry entry) {
        return new SystemVersion(
                entry.name(), entry.version(), entry.recordedAt(), entry.recordedBy(), SUMMARY.read(entry.summary()));
    }
}
