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
 * @param kind What kind it is, which decides the shapes of request and result: see the route that starts that kind.
 * @param status Where it has got to. SUCCEEDED, FAILED and CANCELLED are final.
 * @param progress An estimate of the share done, from 0 to 1.
 * @param createdAt When it was queued.
 * @param createdBy Who asked for it: the name of an API key, or the subject of a token.
 * @param startedAt When its latest attempt began.
 * @param finishedAt When it ended.
 * @param request What was asked, with defaults and the versions of its inputs filled in.
 * @param result Present once it has SUCCEEDED.
 * @param error Present if it FAILED.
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
