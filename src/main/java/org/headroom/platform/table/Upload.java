package org.headroom.platform.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A posted file. It waits on disk, so its size costs no heap and it can be read more than once.
 *
 * @param name its name, where the client gave one
 * @param labelledJson whether the client said it is JSON
 */
public record Upload(Path path, @Nullable String name, boolean labelledJson, Notation notation) {
    public static final int MAX_MEGABYTES = 256;

    public static Upload of(Path path) {
        return new Upload(path, null, false, Notation.UNSTATED);
    }

    /** Fills in what the client left unstated from what the file's format prescribes. */
    public Upload assuming(Notation format) {
        return new Upload(path, name, labelledJson, notation.orElse(format));
    }

    /** Tells this upload's content from any other's. */
    public String digest() {
        try (InputStream in = Files.newInputStream(path)) {
            return org.apache.commons.codec.digest.DigestUtils.sha256Hex(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] firstBytes(int count) {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
