package org.headroom.adequacy.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.UnitRow;
import org.headroom.adequacy.table.NamedEntryTable;
import org.headroom.adequacy.table.SeasonTable;
import org.headroom.adequacy.table.TieGroupTable;
import org.headroom.adequacy.table.ZoneTable;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.table.Table;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A system's zones and equipment, each kind put and fetched as a table. */
@RestController
@Tag(name = "Systems")
class SystemTableController {

    private static final String EXAMPLE = SystemController.EXAMPLE;

    private final SystemTables tables;

    SystemTableController(SystemTables tables) {
        this.tables = tables;
    }

    /**
     * Replace all units. The rest of the system is kept, in a new version, and so are the hourly figures and seasons of each name.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/units")
    SystemVersion putUnits(
            @PathVariable @Parameter(example = EXAMPLE) String name, Table<UnitRow> table, IdempotencyKey key) {
        return tables.put(name, table, key, NamedEntryTable::units);
    }

    /**
     * List a system's units. The rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/units")
    Page<UnitRow> listUnits(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(
                name, version, page, system -> system.units().stream().map(UnitRow::of));
    }

    /**
     * Replace all ties. The rest of the system is kept, in a new version, and so are the hourly limits and seasons of each name.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/ties")
    SystemVersion putTies(
            @PathVariable @Parameter(example = EXAMPLE) String name, Table<Tie> table, IdempotencyKey key) {
        return tables.put(name, table, key, NamedEntryTable::ties);
    }

    /**
     * List a system's ties. The rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/ties")
    Page<Tie> listTies(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(
                name, version, page, system -> system.ties().stream().map(tie -> tie.varying(null, null, null)));
    }

    /**
     * Mark neighbours, or add zones. Zones that the table does not name are kept, in a new version.
     *
     * @param name The system's name.
     * @param maxAssistanceMw The most that all external zones together may supply in an hour, in MW. By default the system's present cap.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/zones")
    SystemVersion putSystemZones(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Double maxAssistanceMw,
            Table<ZoneTable.ZoneRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, system -> new ZoneTable(system, maxAssistanceMw));
    }

    /**
     * List a system's zones. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/zones")
    Page<ZoneTable.ZoneRow> listSystemZones(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, ZoneTable::rowsOf);
    }

    /**
     * Replace all storage. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/storage")
    SystemVersion putStorage(
            @PathVariable @Parameter(example = EXAMPLE) String name, Table<StorageUnit> table, IdempotencyKey key) {
        return tables.put(name, table, key, NamedEntryTable::storage);
    }

    /**
     * List a system's storage. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/storage")
    Page<StorageUnit> listStorage(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, system -> PowerSystem.listed(system.storage()).stream());
    }

    /**
     * Replace all demand response. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/demand-response")
    SystemVersion putDemandResponse(
            @PathVariable @Parameter(example = EXAMPLE) String name, Table<DemandResponse> table, IdempotencyKey key) {
        return tables.put(name, table, key, NamedEntryTable::demandResponse);
    }

    /**
     * List a system's demand response. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/demand-response")
    Page<DemandResponse> listDemandResponse(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, system -> PowerSystem.listed(system.demandResponse()).stream());
    }

    /**
     * Replace all emergency steps. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/emergency-steps")
    SystemVersion putEmergencySteps(
            @PathVariable @Parameter(example = EXAMPLE) String name, Table<EmergencyStep> table, IdempotencyKey key) {
        return tables.put(name, table, key, NamedEntryTable::emergencySteps);
    }

    /**
     * List a system's emergency steps. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/emergency-steps")
    Page<EmergencyStep> listEmergencySteps(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, system -> PowerSystem.listed(system.emergencySteps()).stream());
    }

    /**
     * Replace all tie groups. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/tie-groups")
    SystemVersion putTieGroups(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<TieGroupTable.TieGroupRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, TieGroupTable::new);
    }

    /**
     * List a system's tie groups. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/tie-groups")
    Page<TieGroupTable.TieGroupRow> listTieGroups(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, TieGroupTable::rowsOf);
    }

    /**
     * Replace all seasons of units. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/unit-seasons")
    SystemVersion putUnitSeasons(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<SeasonTable.UnitSeasonRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, SeasonTable::ofUnits);
    }

    /**
     * List a system's seasons of units. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/unit-seasons")
    Page<SeasonTable.UnitSeasonRow> listUnitSeasons(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, SeasonTable::unitRows);
    }

    /**
     * Replace all seasons of ties. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/tie-seasons")
    SystemVersion putTieSeasons(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<SeasonTable.TieSeasonRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, SeasonTable::ofTies);
    }

    /**
     * List a system's seasons of ties. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/tie-seasons")
    Page<SeasonTable.TieSeasonRow> listTieSeasons(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, SeasonTable::tieRows);
    }
}
