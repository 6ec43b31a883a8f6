package org.headroom.market.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.market.service.CommitmentRequest;
import org.headroom.market.service.CommitmentResult;
import org.headroom.market.service.CommitmentStudy;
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

/** Day-ahead commitment. */
@RestController
@Tag(name = "Studies")
class CommitmentStudyController {
    private final Studies studies;
    private final CommitmentStudy commitment;

    CommitmentStudyController(Studies studies, CommitmentStudy commitment) {
        this.studies = studies;
        this.commitment = commitment;
    }

    /**
     * Start a commitment study. It chooses which units run in each hour of a day, and stores the day-ahead clearing that results.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/commitment-studies")
    ResponseEntity<Study<CommitmentRequest, CommitmentResult>> startCommitmentStudy(
            @RequestBody CommitmentRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(commitment, request, key, prefer);
    }
}
