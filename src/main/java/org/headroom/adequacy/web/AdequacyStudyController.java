package org.headroom.adequacy.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.adequacy.service.AdequacyRequest;
import org.headroom.adequacy.service.AdequacyStudy;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.study.Prefer;
import org.headroom.platform.study.Studies;
import org.headroom.platform.study.Study;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;

/** Loss-of-load studies. */
@RestController
@Tag(name = "Studies")
class AdequacyStudyController {
    private final Studies studies;
    private final AdequacyStudy adequacy;

    AdequacyStudyController(Studies studies, AdequacyStudy adequacy) {
        this.studies = studies;
        this.adequacy = adequacy;
    }

    /**
     * Start a loss-of-load study. Simulates a stored system's outages, hour by hour and year after year.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/adequacy-studies")
    ResponseEntity<Study<AdequacyRequest, AdequacyResult>> startAdequacyStudy(
            @RequestBody AdequacyRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(adequacy, request, key, prefer);
    }
}
