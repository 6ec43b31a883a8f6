package org.headroom.platform.study;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study, without its request and result.
 *
 * @param id The study's id.
 * @param number Rises with each study queued.
 * @param kind What kind it is.
 * @param status Where it has got to.
 * @param progress An estimate of the share done, from 0 to 1.
 * @param createdAt When it was queued.
 * @param startedAt When its latest attempt began.
 * @param finishedAt When it ended.
 * @param createdBy Who asked for it: the name of an API key, or the subject of a token.
 */
record StudySummary(
        UUID id,
        long number,
        String kind,
        StudyStatus status,
        double progress,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable String createdBy) {}
