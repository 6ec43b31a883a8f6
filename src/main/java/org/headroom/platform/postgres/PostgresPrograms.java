package org.headroom.platform.postgres;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.headroom.host.NativePlatform;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the jar into a folder that serves one database. */
final class PostgresPrograms {
    private final Path folder;
    private final Path log;
    private final NativePlatform platform = NativePlatform.current();
    private final JarURLConnection archive;

    /** Named after the archive's checksum, so that another release unpacks its own. */
    private final Path unpacked;

    PostgresPrograms(Path folder, Path log) throws IOException {
        this.folder = folder;
        this.log = log;
        this.archive = (JarURLConnection) platform.postgres().openConnection();
        this.unpacked = folder.resolve(Long.toHexString(archive.getJarEntry().getCrc()));
    }

    /** Replaces any other release's, so no server may be running. */
    void unpack() throws IOException {
        if (Files.exists(unpacked)) {
            return;
        }
        FileSystemUtils.deleteRecursively(folder);
        Path draft = folder.resolve("new");
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.getInputStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(draft);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(file.startsWith(draft.resolve("bin")));
                }
            }
        }
        Files.move(draft, unpacked, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Whether the process is one of these programs. Windows tells only a process's executable, and not its arguments. */
    boolean isRunningAs(ProcessHandle process) {
        return process.info()
                .command()
                .filter(command -> Path.of(command).startsWith(folder))
                .isPresent();
    }

    /** Runs one to its end, and adds what it prints to the log. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (isRootOnLinux()) {
            // PostgreSQL refuses to run as root. In a user namespace it sees itself as nobody.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(unpacked.resolve("bin/" + program + (platform == NativePlatform.WINDOWS ? ".exe" : ""))
                .toString());
        command.addAll(List.of(arguments));
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start()
                .onExit()
                .join()
                .exitValue();
        if (status != 0) {
            throw new IOException("PostgreSQL's %s failed. %s has the cause.".formatted(program, log));
        }
    }

    private boolean isRootOnLinux() throws IOException {
        return (platform == NativePlatform.LINUX || platform == NativePlatform.LINUX_ARM)
                && Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
    }
}
