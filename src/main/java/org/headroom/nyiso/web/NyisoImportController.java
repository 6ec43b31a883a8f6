package org.headroom.nyiso.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.nyiso.service.ImportReceipt;
import org.headroom.nyiso.service.NyisoImportService;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.table.Upload;
import org.springframework.web.bind.annotation.PostMapping;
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
     * resources.
     *
     * @return What was read from each file, and what was stored.
     */
    @PostMapping("/imports/nyiso")
    ImportReceipt importNyiso(Upload upload, IdempotencyKey key) {

        return key.once(upload::digest, ImportReceipt.class, () -> imports.store(upload));
    }
}
