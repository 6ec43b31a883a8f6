package org.headroom.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data that is not ours to ship. It lies beside the checkout; without it, its tests are reported as skipped. */
public final class ReferenceData {
    private static final Path FOLDER = Path.of(System.getProperty("headroom.reference-data", "../shared/data"));

    private ReferenceData() {}

    public static Path file(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "There is no reference data in " + FOLDER);
        return FOLDER.resolve(name);
    }
}
