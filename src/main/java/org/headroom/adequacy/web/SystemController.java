package org.headroom.adequacy.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemSummary;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Power systems for studies to run on, kept as versions that never change. */
@RestController
@Tag(name = "Systems")
class SystemController {
    /**
     * One version of a system, by its size.
     *
     * @param name The name that studies use.
     * @param version Counts from 1 for each name.
     * @param recordedAt When this version was stored.
     * @param zones How many zones it has.
     * @param units How many units.
     * @param installedMw The capacity of units, profiles, storage and demand response outside external zones, in MW.
     * @param peakLoadMw The highest total load in any hour, before load bins, in MW.
     * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
     */
    record SystemRow(
            String name,
            int version,
            Instant recordedAt,
            int zones,
            int units,
            double installedMw,
            double peakLoadMw,
            @Nullable String recordedBy) {
        static SystemRow of(SystemVersion it) {
            SystemSummary size = it.summary();
            return new SystemRow(
                    it.name(),
                    it.version(),
                    it.recordedAt(),
                    size.zones(),
                    size.units(),
                    size.installedMw(),
                    size.peakLoadMw(),
                    it.recordedBy());
        }
    }

    static final String EXAMPLE = "two-zones";

    private final SystemService systems;

    SystemController(SystemService systems) {
        this.systems = systems;
    }

    /**
     * Store a system. The system becomes the name's newest version, unless it equals that.
     *
     * @param name Up to 64 letters, digits, dots, dashes and underscores.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}")
    SystemVersion putSystem(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestBody PowerSystem system,
            IdempotencyKey key) {
        return key.once(() -> system, SystemVersion.class, () -> systems.put(name, system));
    }

    /**
     * List systems. Every version is given, oldest first.
     *
     * @return A page of rows.
     */
    @GetMapping("/systems")
    Page<SystemRow> listSystems(@ParameterObject PageQuery page) {
        return page.page(
                systems.all().stream().map(SystemRow::of),
                PageQuery.NO_SNAPSHOT,
                row -> row.recordedAt().toEpochMilli());
    }

    /**
     * Get a system. The system is in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return The whole system.
     */
    @GetMapping("/systems/{name}")
    PowerSystem getSystem(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version) {
        return systems.get(name, version);
    }
}
