package org.headroom.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.headroom.host.TemporaryFolder;
import org.headroom.platform.limit.LargeWork;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** Unpacks zips, within limits that a small file cannot evade by declaring false sizes. */
public final class Archive {
    /** Twenty-five years of all three of NYISO's daily load files fit both. */
    private static final int MAX_UNZIPPED_MEGABYTES = 2048;

    private static final int MAX_FILES = 30_000;

    /** A zip of NYISO's monthly zips. */
    private static final int MAX_DEPTH = 2;

    private static final int FAULTS_KEPT_FOR_EACH_FILE = 10;

    private long bytesLeft = (long) MAX_UNZIPPED_MEGABYTES << 20;
    private int filesLeft = MAX_FILES;

    private final List<ProblemException> badFiles = new ArrayList<>();

    private Archive() {}

    /**
     * Visits the upload or, if it is a zip, each file inside. It goes on past a file that is damaged or that the visitor refuses.
     *
     * @return the problem of each such file, placed in that file
     */
    public static List<ProblemException> forEachFile(Upload upload, Consumer<Upload> visitor) {
        Archive archive = new Archive();
        archive.visit(upload, 0, visitor);
        return archive.badFiles;
    }

    /** Checks a workbook's checksums and size, and that no part which the reader keeps in memory is huge. */
    static void checkWorkbook(Upload upload, int maxPartMegabytes) {
        Archive archive = new Archive();
        try (ZipFile zip = open(upload)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                long size = archive.unpack(zip, entry, OutputStream.nullOutputStream());
                if (!entry.getName().contains("worksheets/") && size > (long) maxPartMegabytes << 20) {
                    throw new ProblemException(
                            ProblemType.TOO_LARGE,
                            "The workbook holds over " + maxPartMegabytes + " MB of text. Send it as CSV.");
                }
            }
        } catch (IOException e) {
            throw damaged();
        }
    }

    /** A part of a workbook that has been checked, or nothing where there is no such part. */
    static String text(Upload upload, String name) {
        try (ZipFile zip = open(upload)) {
            ZipArchiveEntry entry = zip.getEntry(name);
            return entry == null ? "" : new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw damaged();
        }
    }

    static boolean holds(Upload upload, String name) {
        try (ZipFile zip = open(upload)) {
            return zip.getEntry(name) != null;
        } catch (IOException e) {
            throw damaged();
        }
    }

    private void visit(Upload upload, int depth, Consumer<Upload> visitor) {
        if (FileKind.of(upload) != FileKind.ZIP) {
            visitor.accept(upload);
            return;
        }
        if (depth == MAX_DEPTH) {
            throw new ProblemException(
                    ProblemType.TOO_LARGE, "Zips are nested more than " + MAX_DEPTH + " deep. Unpack the outer ones.");
        }
        try (ZipFile zip = open(upload)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > filesLeft || entries.stream().anyMatch(entry -> entry.getSize() > bytesLeft)) {
                throw tooLarge();
            }
            entries.sort(Comparator.comparing(ZipArchiveEntry::getName));
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory() && !isClutter(entry.getName())) {
                    visitEntry(zip, entry, upload.notation(), depth, visitor);
                }
            }
        } catch (IOException e) {
            throw damaged();
        }
    }

    private void visitEntry(ZipFile zip, ZipArchiveEntry entry, Notation notation, int depth, Consumer<Upload> visitor)
            throws IOException {
        // The entry's own name never becomes a path.
        Path path = TemporaryFolder.ofThisRun().newFile();
        try {
            try (OutputStream out = Files.newOutputStream(path)) {
                unpack(zip, entry, out);
            }
            visit(new Upload(path, entry.getName(), false, notation), depth + 1, visitor);
        } catch (ProblemException problem) {
            if (problem.type() == ProblemType.TOO_LARGE) {
                throw problem.inFile(entry.getName());
            }
            badFiles.add(problem.inFile(entry.getName()).withAtMost(FAULTS_KEPT_FOR_EACH_FILE));
        } finally {
            Files.delete(path);
        }
    }

    private long unpack(ZipFile zip, ZipArchiveEntry entry, OutputStream out) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long size = IOUtils.copyLarge(in, out, 0, bytesLeft + 1);
            bytesLeft -= size;
            LargeWork.beginIfLong(((long) MAX_UNZIPPED_MEGABYTES << 20) - bytesLeft);
            if (bytesLeft < 0 || --filesLeft < 0) {
                throw tooLarge();
            } else if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged();
            }
            return size;
        }
    }

    /** What macOS and Windows add to a folder. */
    private static boolean isClutter(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return path.startsWith("__MACOSX/")
                || name.startsWith(".")
                || name.equals("Thumbs.db")
                || name.equals("desktop.ini");
    }

    private static ZipFile open(Upload upload) throws IOException {
        return ZipFile.builder().setPath(upload.path()).get();
    }

    private static ProblemException tooLarge() {
        return new ProblemException(
                ProblemType.TOO_LARGE,
                "The zip holds over %s MB or %s files. Split it.".formatted(MAX_UNZIPPED_MEGABYTES, MAX_FILES));
    }

    private static ProblemException damaged() {
        return new ProblemException(
                ProblemType.UNREADABLE,
                "The zip or xlsx file is damaged, cut short or encrypted. Send it again; with curl, use --data-binary and not -d.");
    }
}
