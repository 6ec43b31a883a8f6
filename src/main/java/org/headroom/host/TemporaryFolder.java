package org.headroom.host;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds all the temporary files of one run. The run keeps a file in it locked, and the operating system frees that lock however the run
 * ends, so a later run can tell which folders are abandoned.
 */
public final class TemporaryFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TemporaryFolder.class);
    private static final String PREFIX = "headroom-run-";
    private static final String LOCK = "lock";

    private static @Nullable TemporaryFolder current;

    private final Path path;
    private final FileChannel lock;

    private TemporaryFolder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, PREFIX);
        // Locked before it has its name, so that no other run sees it free.
        Path draft = path.resolve(LOCK + ".new");
        lock = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(draft, path.resolve(LOCK), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The first call makes it, and removes those that killed runs left. So does a call after a cleaner of old files has removed it. */
    public static synchronized TemporaryFolder ofThisRun() {
        if (current == null || !Files.isDirectory(current.path)) {
            Path parent = current == null ? Path.of(System.getProperty("java.io.tmpdir")) : current.parent();
            try {
                current = new TemporaryFolder(parent.toAbsolutePath());
                current.removeAbandoned();
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "Headroom cannot write in " + parent + ". Name another temporary folder with -Djava.io.tmpdir.",
                        e);
            }
        }
        return current;
    }

    public Path path() {
        return path;
    }

    public Path newFile() throws IOException {
        return Files.createTempFile(path, null, null);
    }

    private Path parent() {
        return requireNonNull(path.getParent());
    }

    private void removeAbandoned() throws IOException {
        UserPrincipal user = Files.getOwner(path);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent(), PREFIX + "*")) {
            for (Path folder : folders) {
                try {
                    if (!folder.equals(path) && isOwnedBy(folder, user) && isAbandoned(folder)) {
                        remove(folder);
                    }
                } catch (IOException e) {
                    LOG.debug("{} was left, since another run is starting in it or removing it", folder, e);
                }
            }
        }
    }

    private static boolean isOwnedBy(Path folder, UserPrincipal user) throws IOException {
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user);
    }

    private static boolean isAbandoned(Path folder) throws IOException {
        try (FileChannel file = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE);
                FileLock free = file.tryLock()) {
            return free != null;
        }
    }

    /** The lock file goes last, so that whatever cannot be removed now is tried again by the next run. */
    private static void remove(Path folder) throws IOException {
        for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (!file.getName().equals(LOCK)) {
                FileUtils.forceDelete(file);
            }
        }
        FileUtils.deleteDirectory(folder.toFile());
    }

    @Override
    public void close() {
        try {
            lock.close();
            remove(path);
        } catch (IOException e) {
            LOG.debug("{} was left, as Windows cannot remove a library that is loaded", path, e);
        }
    }
}
