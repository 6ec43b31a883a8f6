package org.headroom.platform.study;

/** Where a study has got to. The last three are final. */
public enum StudyStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
