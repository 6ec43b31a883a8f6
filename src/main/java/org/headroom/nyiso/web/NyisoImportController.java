package org.headroom.nyiso.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.nyiso.layout.BehindTheMeterHour;
import org.headroom.nyiso.service.ImportReceipt;
import org.headroom.nyiso.service.NyisoImportService;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Upload;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** NYISO's public files, as published. */
@RestController
@Tag(name = "Imports")
class NyisoImportController {
    private final NyisoImportService imports;

    NyisoImportController(NyisoImportService imports) {
        this.imports = imports;
    }

    /**
     * Import NYISO's load, price and bid files. Takes one file or a zip of them, in any order. The first day of isolf becomes the zonal
     * load forecasts and the statewide day-ahead history, and palIntegrated and pal give the actual. damasp, rtasp, the custom
     * reports of ancillary service prices and zonal LBMP files become posted prices. genbids becomes offers, and ucdata joins the table of
     * resources. The custom load reports, rtfuelmix's wind, gridstatus frames and EIA-930 demand are read too. A faulty hour is left out and named.
     *
     * @param skipBadFiles With true, a zip's readable files are stored and the others listed. By default any bad file refuses the whole zip.
     * @return What was read from each file, and what was stored.
     */
    @PostMapping("/imports/nyiso")
    ImportReceipt importNyiso(
            Upload upload, @RequestParam(defaultValue = "false") boolean skipBadFiles, IdempotencyKey key) {

        return key.once(upload::digest, ImportReceipt.class, () -> imports.store(upload, skipBadFiles));
    }

    /**
     * List behind-the-meter solar. The values are as imported, and for reference only: net load already has it taken off.
     *
     * @return A page of rows.
     */
    @GetMapping("/behind-the-meter-solar")
    Page<BehindTheMeterHour> listBehindTheMeterSolar(
            @ParameterObject PeriodQuery period, @ParameterObject PageQuery page) {
        return page.overTime(
                period.period().wholeHours(),
                PageQuery.NO_SNAPSHOT,
                imports::behindTheMeter,
                BehindTheMeterHour::hourBeginning);
    }
}
