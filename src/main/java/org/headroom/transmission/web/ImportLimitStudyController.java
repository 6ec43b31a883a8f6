package org.headroom.transmission.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.study.Prefer;
import org.headroom.platform.study.Studies;
import org.headroom.platform.study.Study;
import org.headroom.transmission.limit.ImportLimit;
import org.headroom.transmission.limit.ImportLimitRequest;
import org.headroom.transmission.service.ImportLimitStudy;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** What a locality can import after two contingencies. */
@RestController
@Tag(name = "Import limits")
class ImportLimitStudyController {
    private final Studies studies;
    private final ImportLimitStudy importLimits;

    ImportLimitStudyController(Studies studies, ImportLimitStudy importLimits) {
        this.studies = studies;
        this.importLimits = importLimits;
    }

    /**
     * Start an import limit study. Finds a locality's thermal transfer limit after the most limiting outage and a second contingency.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/import-limit-studies")
    ResponseEntity<Study<ImportLimitRequest, ImportLimit>> startImportLimitStudy(
            @RequestBody ImportLimitRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(importLimits, request, key, prefer);
    }
}
