package org.headroom.platform.study;

import java.util.UUID;
import java.util.concurrent.Executor;
import org.headroom.grid.Progress;

/**
 * What a study is given to run with.
 *
 * @param cores work that can be split goes here in short pieces, so that studies take turns
 */
public record Attempt(UUID study, Executor cores, Progress progress) {}
