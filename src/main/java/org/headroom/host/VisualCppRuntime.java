package org.headroom.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A JDK for Windows loads its own msvcp140.dll. One from before version 14.40 can crash the solver, which is built with a later one. */
public final class VisualCppRuntime {
    private static final int OLDEST_SAFE_MINOR_VERSION = 40;

    // From Microsoft's description of the PE format.
    private static final int HEADER_POINTER_OFFSET = 0x3c;
    private static final int MINOR_LINKER_VERSION_OFFSET = 27;

    private VisualCppRuntime() {}

    /** Absent if the JDK has no such library, or a recent one. */
    public static Optional<String> warningFor(Path javaHome) {
        Path library = javaHome.resolve("bin/msvcp140.dll");
        try (InputStream in = Files.newInputStream(library)) {
            ByteBuffer head = ByteBuffer.wrap(in.readNBytes(4096)).order(ByteOrder.LITTLE_ENDIAN);
            int minor = head.get(head.getInt(HEADER_POINTER_OFFSET) + MINOR_LINKER_VERSION_OFFSET);
            return minor >= OLDEST_SAFE_MINOR_VERSION
                    ? Optional.empty()
                    : Optional.of(
                            "%s is version 14.%s, and the solver may crash Java with any before 14.%s. Use a recent update of the JDK."
                                    .formatted(library, minor, OLDEST_SAFE_MINOR_VERSION));
        } catch (IOException | IndexOutOfBoundsException noSuchLibrary) {
            return Optional.empty();
        }
    }
}
