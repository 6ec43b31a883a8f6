package org.headroom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A committed file that code produces. */
public final class GeneratedFile {
    private GeneratedFile() {}

    public static void assertCurrent(String name, String content) throws IOException {
        Path file = Path.of(name);
        if (Boolean.getBoolean("headroom.regenerate")) {
            Files.writeString(file, content);
        }
        assertThat(Files.exists(file) && Files.readString(file).equals(content))
                .withFailMessage("%s is stale. Run ./mvnw test -Dheadroom.regenerate=true and commit it.", name)
                .isTrue();
    }
}
