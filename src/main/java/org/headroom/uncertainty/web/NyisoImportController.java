package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.table.Upload;
import org.headroom.uncertainty.service.NyisoImport;
import org.headroom.uncertainty.service.NyisoImportService;
import org.headroom.uncertainty.service.NyisoImportService.ImportReceipt;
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
     * Import NYISO's load files. Takes an isolf, palIntegrated or pal file, or a zip of them, in any order. The first day of
     * isolf becomes the zonal load forecasts and the statewide day-ahead history; the other two give the actual.
     *
     * @return What was read from each file, and what was stored.
     */
    @PostMapping("/imports/nyiso")
    ImportReceipt importNyiso(Upload upload, IdempotencyKey key) {
        NyisoImport read = NyisoImport.read(upload);
        return key.once(upload::digest, ImportReceipt.class, () -> imports.store(read));
    }
}
