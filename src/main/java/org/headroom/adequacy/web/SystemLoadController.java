package org.headroom.adequacy.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.adequacy.system.LoadTable;
import org.headroom.adequacy.table.LoadBinTable;
import org.headroom.adequacy.table.ShapeTable;
import org.headroom.adequacy.table.WeatherTable;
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

/** A system's load, and the output that follows the weather, each put and fetched as a table. */
@RestController
@Tag(name = "Systems")
class SystemLoadController {
    private static final String EXAMPLE = SystemController.EXAMPLE;

    private final SystemService systems;
    private final SystemTables tables;

    SystemLoadController(SystemService systems, SystemTables tables) {
        this.systems = systems;
        this.tables = tables;
    }

    /**
     * Replace hourly load. The zones in the table get new load, in a new version. For a new name, they make the system. A sheet may
     * instead have the column hour and a column for each zone.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/load")
    SystemVersion putLoad(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<LoadTable.LoadRow> table,
            IdempotencyKey key) {
        return key.once(table.upload()::digest, SystemVersion.class, () -> systems.putLoad(name, table));
    }

    /**
     * List a system's hourly load. Rows come by hour, in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/load")
    Page<LoadTable.LoadRow> listLoad(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, LoadTable::rowsOf);
    }

    /**
     * Replace all weather years. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/weather-years")
    SystemVersion putWeatherYears(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<WeatherTable.WeatherRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, WeatherTable::new);
    }

    /**
     * List a system's weather years. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/weather-years")
    Page<WeatherTable.WeatherRow> listWeatherYears(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, WeatherTable::rowsOf);
    }

    /**
     * Replace the load bins. The rest of the system is kept, in a new version.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/load-bins")
    SystemVersion putLoadBins(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            Table<LoadBinTable.LoadBinRow> table,
            IdempotencyKey key) {
        return tables.put(name, table, key, LoadBinTable::new);
    }

    /**
     * List a system's load bins. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/load-bins")
    Page<LoadBinTable.LoadBinRow> listLoadBins(
            @PathVariable @Parameter(example = EXAMPLE) String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, LoadBinTable::rowsOf);
    }

    /**
     * Replace the output of profiles. Output is given as shares of each profile's capacity, and makes a new version. A sheet may instead have the column
     * hour and a column for each shape.
     *
     * @param name The system's name.
     * @return The version and its size.
     */
    @PutMapping("/systems/{name}/profile-shapes")
    SystemVersion putProfileShapes(
            @PathVariable @Parameter(example = "city") String name,
            Table<ShapeTable.ShapeRow> table,
            IdempotencyKey key) {
        return key.once(table.upload()::digest, SystemVersion.class, () -> systems.putShapes(name, table));
    }

    /**
     * List a system's profile shapes. Rows are in the form that PUT takes.
     *
     * @param name The system's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/systems/{name}/profile-shapes")
    Page<ShapeTable.ShapeRow> listProfileShapes(
            @PathVariable @Parameter(example = "city") String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return tables.rows(name, version, page, ShapeTable::rowsOf);
    }
}
