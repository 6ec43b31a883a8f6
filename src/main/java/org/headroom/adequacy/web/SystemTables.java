package org.headroom.adequacy.web;

import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.table.PartTable;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.table.Table;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the routes that put and list a part of a system have in common. */
@Component
class SystemTables {
    private final SystemService systems;

    SystemTables(SystemService systems) {
        this.systems = systems;
    }

    <R extends Record> SystemVersion put(
            String name, Table<R> table, IdempotencyKey key, Function<PowerSystem, PartTable<R>> reader) {
        return key.once(table.upload()::digest, SystemVersion.class, () -> systems.putPart(name, table, reader));
    }

    <T extends Record> Page<T> rows(
            String name, @Nullable Integer version, PageQuery page, Function<PowerSystem, Stream<T>> rows) {
        return page.ofVersion(
                () -> systems.stored(name, version).version(), pinned -> rows.apply(systems.get(name, pinned)));
    }
}
