package org.headroom.market.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.market.service.NyisoImport;
import org.headroom.market.service.NyisoImportService;
import org.headroom.market.service.NyisoImportService.ImportReceipt;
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
     * Import NYISO's load and price files. Takes one file or a zip of them, in any order. The first day of isolf becomes the zonal
     * load forecasts and the statewide day-ahead history, and palIntegrated and pal give the actual. damasp, rtasp and the custom
     * reports of ancillary service prices become posted prices.
     *
     * @return What was read from each file, and what was stored.
     */
    @PostMapping("/imports/nyiso")
    ImportReceipt importNyiso(Upload upload, IdempotencyKey key) {
        NyisoImport read = NyisoImport.read(upload);
        return key.once(upload::digest, ImportReceipt.class, () -> imports.store(read));
    }
}
