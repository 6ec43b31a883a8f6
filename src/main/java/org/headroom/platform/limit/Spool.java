package org.headroom.platform.limit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.headroom.host.TemporaryFolder;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Saves a body to disk for the length of its request, so that neither its size nor a slow sender costs heap or holds a {@link LargeWork} permit. */
public final class Spool {
    private Spool() {}

    public static Path save(InputStream body, int maxMegabytes) throws IOException {
        long maxBytes = (long) maxMegabytes << 20;

        Path path = newFile();
        try (OutputStream out = Files.newOutputStream(path)) {
            requireWithin(IOUtils.copyLarge(body, out, 0, maxBytes + 1, new byte[1 << 16]), maxMegabytes);
        }
        LargeWork.beginIfLong(Files.size(path));
        return path;
    }

    /** An empty file that is removed when the request ends or, outside a request, when the run does. */
    public static Path newFile() throws IOException {
        Path path = TemporaryFolder.ofThisRun().newFile();
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        if (request != null) {
            request.registerDestructionCallback(
                    path.toString(), () -> path.toFile().delete(), RequestAttributes.SCOPE_REQUEST);
        }
        return path;
    }

    public static void requireWithin(long bytes, int maxMegabytes) {
        if (bytes > (long) maxMegabytes << 20) {
            throw new ProblemException(
                    ProblemType.TOO_LARGE,
                    "The body is over " + maxMegabytes + " MB. Split it, and send less at once.");
        }
    }
}
