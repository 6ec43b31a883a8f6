package org.headroom.platform.study;

import java.time.Instant;
import java.util.UUID;
import org.headroom.platform.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A piece of long work.
 *
 * @param id The study's id.
 * @param number Rises with each study queued.
 * @param kind The kind of study, which decides the shapes of request and result: see the route that starts that kind.
 * @param status The state of the study. SUCCEEDED, FAILED and CANCELLED are final.
 * @param progress An estimate of the share done, from 0 to 1.
 * @param createdAt When the study was queued.
 * @param createdBy Who asked for the study: the name of an API key, or the subject of a token.
 * @param startedAt When the study's latest attempt began.
 * @param finishedAt When the study ended.
 * @param request What was asked, with defaults and the versions of its inputs filled in.
 * @param result The result. Present once the study has SUCCEEDED.
 * @param error Why the study failed. Present only if it FAILED.
 */
public record Study<Q, R>(
        UUID id,
        long number,
        String kind,
        StudyStatus status,
        double progress,
        Instant createdAt,
        @Nullable String createdBy,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        Q request,
        @Nullable R result,
        @Nullable Problem error) {}
