package org.headroom.market.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.market.pglib.PglibCase;
import org.headroom.market.service.CommitmentRequest;
import org.headroom.market.service.CommitmentResult;
import org.headroom.market.service.CommitmentStudy;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.limit.JsonBodies;
import org.headroom.platform.problem.JsonProblems;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.study.Prefer;
import org.headroom.platform.study.Studies;
import org.headroom.platform.study.Study;
import org.headroom.platform.table.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Day-ahead commitment. */
@RestController
@Tag(name = "Studies")
class CommitmentStudyController {
    private final Studies studies;
    private final CommitmentStudy commitment;
    private final JsonMapper snakeCaseJson;

    CommitmentStudyController(Studies studies, CommitmentStudy commitment, JsonMapper json) {
        this.snakeCaseJson = json.rebuild()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build();
        this.studies = studies;
        this.commitment = commitment;
    }

    /**
     * Start a commitment study. Chooses which units run in each interval of up to a week, and stores the day-ahead clearing that results.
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

    /**
     * Commit a pglib-uc case. The body is one of that benchmark library's JSON files, unchanged. The study's request is the case in
     * Headroom's terms, with its hours counted from January 1, 1990.
     *
     * @param relativeGap Stop once the cost is proven within this share of the least. By default 0.001.
     * @param timeLimitSeconds Stop searching after this long, with the best commitment found. By default 120.
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/commitment-studies/pglib-uc")
    ResponseEntity<Study<CommitmentRequest, CommitmentResult>> startPglibStudy(
            Upload upload,
            @RequestParam(required = false) @Nullable Double relativeGap,
            @RequestParam(required = false) @Nullable Double timeLimitSeconds,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(
                commitment, CommitmentRequest.of(read(upload), relativeGap, timeLimitSeconds), key, prefer);
    }

    private PglibCase read(Upload upload) {
        try {
            PglibCase file = snakeCaseJson.readValue(upload.text(JsonBodies.MAX_MEGABYTES), PglibCase.class);
            if (file == null) {
                throw new ProblemException(
                        ProblemType.UNREADABLE, "The file holds no case. Send one of pglib-uc's JSON files.");
            }
            return file;
        } catch (JacksonException e) {
            throw JsonProblems.of(e);
        }
    }
}
