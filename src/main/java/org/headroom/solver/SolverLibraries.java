package org.headroom.solver;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.headroom.host.NativePlatform;
import org.headroom.host.TemporaryFolder;

/**
 * Unpacks and loads OR-Tools' native libraries. Its own loader hides why one did not load, and leaves 69 MB behind each time that a run
 * is killed.
 */
public final class SolverLibraries {
    private static final String JNI = System.mapLibraryName("jniortools");

    private static List<Path> loaded = List.of();

    private SolverLibraries() {}

    /** Only the first call that succeeds does anything. */
    public static synchronized void load() {
        if (!loaded.isEmpty()) {
            return;
        }
        NativePlatform platform = NativePlatform.current();
        try {
            List<Path> libraries = unpack(platform);
            loadAll(libraries.stream()
                    .filter(library -> platform == NativePlatform.WINDOWS || library.endsWith(JNI))
                    .toList());
            loaded = libraries;
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new IllegalStateException(
                    "The solver did not load. It needs a temporary folder that has 70 MB free and allows execution, and glibc on Linux. Name another folder with -Djava.io.tmpdir.",
                    e);
        }
    }

    /** The file of HiGHS, which OR-Tools brings. */
    static synchronized Path highs() {
        load();
        return loaded.stream()
                .filter(library -> library.getFileName().toString().contains("highs"))
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> unpack(NativePlatform platform) throws IOException {
        JarURLConnection source = (JarURLConnection) platform.solver().openConnection();
        Path folder = Files.createDirectories(TemporaryFolder.ofThisRun().path().resolve("solver"));
        List<Path> libraries = new ArrayList<>();
        // The connection shares this with the class loader, so it is not closed.
        JarFile jar = source.getJarFile();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(source.getEntryName()) && !entry.isDirectory()) {
                Path library = folder.resolve(Path.of(entry.getName()).getFileName());
                try (InputStream in = jar.getInputStream(entry)) {
                    Files.copy(in, library, StandardCopyOption.REPLACE_EXISTING);
                }
                libraries.add(library);
            }
        }
        return libraries;
    }

    /** Windows does not look for a library beside the one that needs it, so each is tried again until those that it needs are in. */
    private static void loadAll(List<Path> libraries) {
        List<Path> failed = new ArrayList<>();
        for (Path library : libraries) {
            try {
                System.load(library.toString());
            } catch (UnsatisfiedLinkError e) {
                failed.add(library);
                if (failed.size() == libraries.size()) {
                    throw e;
                }
            }
        }
        if (!failed.isEmpty()) {
            loadAll(failed);
        }
    }
}
