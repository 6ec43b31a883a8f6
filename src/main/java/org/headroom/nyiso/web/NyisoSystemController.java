package org.headroom.nyiso.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.nyiso.system.GeneratorRow;
import org.headroom.nyiso.system.GoldBook;
import org.headroom.nyiso.system.HistoricalLoad;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.service.HistoryService;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A system's load and generators, from NYISO's public figures. */
@RestController
@Tag(name = "Systems")
class NyisoSystemController {
    private static final String EXAMPLE = "city";

    private final SystemService systems;
    private final HistoryService history;

    NyisoSystemController(SystemService systems, HistoryService history) {
        this.systems = systems;
        this.history = history;
    }

    /**
     * Take a system's load from stored history. The load is scaled to forecast peaks, in a new version. For a new name, its zones make the system.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/historical-load")
    SystemVersion putHistoricalLoad(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestBody HistoricalLoad load,
            IdempotencyKey key) {
        return key.once(
                () -> load,
                SystemVersion.class,
                () -> systems.change(name, (before, warnings) -> load.applyTo(before, history.snapshot(), warnings)));
    }

    /**
     * Replace generators from a table like the Gold Book's. Replaces the internal zones' units, storage, and wind and solar profiles, in
     * a new version. A figure is for any type, as in 0.1, for one, as in CC:0.05, or for one from so many MW up, as in ST400:0.15.
     *
     * @param name The system's name.
     * @param eford Each class's share of time out, with commas between. Wind, solar and rows that have their own need none.
     * @param meanRepairHours How long each class's outages last on average. By default 50.
     * @param storageHours How many hours each class of storage can run at full output. Required if there is any.
     * @param largestUnitMw By class, the size over which a row is divided into equal units, in MW. For HY it is 200 unless given.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/generators")
    SystemVersion putGenerators(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Parameter(example = "0.1,CC:0.05") @Nullable String eford,
            @RequestParam(required = false) @Nullable String meanRepairHours,
            @RequestParam(required = false) @Parameter(example = "ES:4") @Nullable String storageHours,
            @RequestParam(required = false) @Nullable String largestUnitMw,
            Table<GeneratorRow> table,
            IdempotencyKey key) {
        GoldBook.Assumptions assumptions = new GoldBook.Assumptions(
                requireNonNullElse(eford, ""),
                requireNonNullElse(meanRepairHours, "50"),
                requireNonNullElse(storageHours, ""),
                requireNonNullElse(largestUnitMw, ""));
        return key.once(
                table.upload()::digest,
                SystemVersion.class,
                () -> systems.putPart(name, table, system -> new GoldBook(system, assumptions)));
    }
}
