package org.headroom.capacity.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.capacity.accreditation.AccreditationResult;
import org.headroom.capacity.service.AccreditationRequest;
import org.headroom.capacity.service.AccreditationStudy;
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

/** What resources are worth in perfect capacity. */
@RestController
@Tag(name = "Capacity")
class AccreditationStudyController {
    private final Studies studies;
    private final AccreditationStudy accreditation;

    AccreditationStudyController(Studies studies, AccreditationStudy accreditation) {
        this.studies = studies;
        this.accreditation = accreditation;
    }

    /**
     * Start an accreditation study. Gives each candidate's equivalent firm capacity, ELCC and marginal factor.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/accreditation-studies")
    ResponseEntity<Study<AccreditationRequest, AccreditationResult>> startAccreditationStudy(
            @RequestBody AccreditationRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(accreditation, request, key, prefer);
    }
}
