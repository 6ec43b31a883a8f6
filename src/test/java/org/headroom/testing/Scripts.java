package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** Runs the example scripts as the docs say to. */
public final class Scripts {
    private Scripts() {}

    /** Gives what it printed, having checked that it succeeded. */
    public static String run(String script, Api api) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", script, api.url())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
