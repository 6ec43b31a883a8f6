package org.headroom.capacity.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.service.LcrRequest;
import org.headroom.capacity.service.LcrStudy;
import org.headroom.capacity.service.SensitivityRequest;
import org.headroom.capacity.service.SensitivityResult;
import org.headroom.capacity.service.SensitivityStudy;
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

/** The search for locational capacity requirements, alone or under scenarios. */
@RestController
@Tag(name = "Capacity")
class LcrStudyController {
    private final Studies studies;
    private final LcrStudy lcrs;
    private final SensitivityStudy sensitivities;

    LcrStudyController(Studies studies, LcrStudy lcrs, SensitivityStudy sensitivities) {
        this.studies = studies;
        this.lcrs = lcrs;
        this.sensitivities = sensitivities;
    }

    /**
     * Start a search for LCRs. Finds the least-cost LCRs that meet the reliability criterion and the floors, at the given margin.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/lcr-studies")
    ResponseEntity<Study<LcrRequest, LcrResult>> startLcrStudy(
            @RequestBody LcrRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(lcrs, request, key, prefer);
    }

    /**
     * Start a sensitivity study. Each scenario, under each method, is queued as an LCR study of its own.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once all of those have ended.
     */
    @PostMapping("/sensitivity-studies")
    ResponseEntity<Study<SensitivityRequest, SensitivityResult>> startSensitivityStudy(
            @RequestBody SensitivityRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(sensitivities, request, key, prefer);
    }
}
