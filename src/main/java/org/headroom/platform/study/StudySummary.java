package org.headroom.platform.study;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A study, without its request and result.
 *
 * @param id The study's id.
 * @param number Rises with each study queued.
 * @param kind The kind of study.
 * @param status The state of the study.
 * @param progress An estimate of the share done, from 0 to 1.
 * @param createdAt When the study was queued.
 * @param startedAt When the study's latest attempt began.
 * @param finishedAt When the study ended.
 * @param createdBy Who asked for the study: the name of an API key, or the subject of a token.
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
