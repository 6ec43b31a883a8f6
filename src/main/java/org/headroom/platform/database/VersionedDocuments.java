package org.headroom.platform.database;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.Names;
import org.headroom.platform.access.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A table of named documents. Each change is a new version, with a summary that can be listed without the document. */
public final class VersionedDocuments {
    /** One version, with its summary as JSON. */
    public record Entry(
            String name,
            int version,
            Instant recordedAt,
            @Nullable String recordedBy,
            String summary) {}

    private final JdbcClient jdbc;
    private final Locks locks;
    private final String table;

    public VersionedDocuments(JdbcClient jdbc, Locks locks, String table) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.table = table;
    }

    /** Keeps other writers of the name out until the transaction ends, and gives its newest version. */
    public Optional<Entry> lockNewest(String name) {
        locks.acquire(table + " " + name);
        return find(name, null);
    }

    /** To be called after {@link #lockNewest}. */
    public Entry add(String name, String summary, String definition) {
        Entry next = new Entry(
                name, find(name, null).map(Entry::version).orElse(0) + 1, Columns.now(), Caller.name(), summary);
        jdbc.sql("insert into " + table
                        + " (name, version, recorded_at, summary, definition, recorded_by) values (?, ?, ?, ?, ?, ?)")
                .params(name, next.version, Columns.timestamp(next.recordedAt), summary, definition)
                .param(next.recordedBy)
                .update();
        return next;
    }

    /** That version, or the newest. */
    public Optional<Entry> find(String name, @Nullable Integer version) {
        return !Names.isSlug(name)
                ? Optional.empty()
                : jdbc.sql("select name, version, recorded_at, recorded_by, summary from " + table
                                + " where name = ? and version = coalesce(?, version) order by version desc limit 1")
                        .param(name)
                        .param(version)
                        .query(VersionedDocuments::entry)
                        .optional();
    }

    public String definition(String name, int version) {
        return jdbc.sql("select definition from " + table + " where name = ? and version = ?")
                .params(name, version)
                .query(String.class)
                .single();
    }

    /** Oldest first. */
    public List<Entry> all() {
        return jdbc.sql("select name, version, recorded_at, recorded_by, summary from " + table
                        + " order by recorded_at, name")
                .query(VersionedDocuments::entry)
                .list();
    }

    private static Entry entry(ResultSet row, int number) throws SQLException {
        return new Entry(
                row.getString("name"),
                row.getInt("version"),
                Columns.instant(row, "recorded_at"),
                row.getString("recorded_by"),
                row.getString("summary"));
    }
}
