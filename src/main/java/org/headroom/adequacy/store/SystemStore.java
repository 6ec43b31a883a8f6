package org.headroom.adequacy.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemSummary;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Each version is one JSON document, since a study always needs the whole of it. */
@Repository
public class SystemStore {
    private final JdbcClient jdbc;
    private final Locks locks;
    private final JsonMapper json;

    SystemStore(JdbcClient jdbc, Locks locks, JsonMapper json) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.json = json;
    }

    /** Stores what the change makes of the newest version, if there is one. A change of nothing gives that version back. */
    @Transactional
    public SystemVersion put(String name, Function<Optional<PowerSystem>, PowerSystem> change) {
        locks.acquire("system " + name);
        Optional<SystemVersion> newest = find(name, null);
        Optional<PowerSystem> before = newest.map(this::load);
        PowerSystem after = change.apply(before);
        if (before.equals(Optional.of(after))) {
            return newest.orElseThrow();
        }
        SystemVersion next = new SystemVersion(
                name, newest.map(SystemVersion::version).orElse(0) + 1, Columns.now(), SystemSummary.of(after));
        jdbc.sql("insert into power_system (name, version, recorded_at, summary, definition) values (?, ?, ?, ?, ?)")
                .params(
                        name,
                        next.version(),
                        Columns.timestamp(next.recordedAt()),
                        json.writeValueAsString(next.summary()),
                        json.writeValueAsString(after))
                .update();
        return next;
    }

    /** That version, or the newest. */
    public Optional<SystemVersion> find(String name, @Nullable Integer version) {
        return jdbc.sql(
                        "select name, version, recorded_at, summary from power_system where name = ? and version = coalesce(?, version) order by version desc limit 1")
                .param(name)
                .param(version)
                .query(this::version)
                .optional();
    }

    public PowerSystem load(SystemVersion stored) {
        String definition = jdbc.sql("select definition from power_system where name = ? and version = ?")
                .params(stored.name(), stored.version())
                .query(String.class)
                .single();
        return json.readValue(definition, PowerSystem.class);
    }

    public List<SystemVersion> all() {
        return jdbc.sql("select name, version, recorded_at, summary from power_system order by recorded_at, name")
                .query(this::version)
                .list();
    }

    private SystemVersion version(ResultSet row, int number) throws SQLException {
        return new SystemVersion(
                row.getString("name"),
                row.getInt("version"),
                Columns.instant(row, "recorded_at"),
                json.readValue(row.getString("summary"), SystemSummary.class));
    }
}
