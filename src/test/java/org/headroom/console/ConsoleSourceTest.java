package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.headroom.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/** The console's formatter, linter and type checker. Only these checks need Node. */
class ConsoleSourceTest {
    @Test
    void isFormattedLintFreeAndTypedByTheContract() throws Exception {
        String npm = Programs.find(OS.WINDOWS.isCurrentOs() ? "npm.cmd" : "npm").toString();
        Path console = Path.of("src/main/console");

        Programs.run(console, npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");

        assertThat(Programs.run(console, npm, "run", "check")).containsPattern("Checked [1-9]\\d+ files");
    }
}
