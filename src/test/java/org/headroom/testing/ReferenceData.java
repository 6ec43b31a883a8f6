package org.headroom.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data that is not ours to ship. Without it, its tests are skipped. docs/how-to/development.md lists the datasets. */
public final class ReferenceData {
    private static final Path FOLDER = Path.of(System.getProperty("headroom.reference-data", "../shared/data"));

    private ReferenceData() {}

    public static Path file(String name) {
        // By dataset, so that those who have some of them can run their tests. The build counts this message.
        Path file = FOLDER.resolve(name);
        Path dataset = name.matches(".*/.*\\.\\w+") ? file.getParent() : file;
        assumeTrue(Files.exists(dataset), "There is no reference data at " + dataset);
        return file;
    }
}
