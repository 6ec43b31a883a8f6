package org.headroom.platform.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.headroom.platform.limit.Spool;

/**
 * The workbook reader rewrites each filled-down formula for its own cell, and fails on names like NYISO2025 that look like a cell's.
 * Only the results are needed, so such a workbook is read from a copy in which no formula is marked as shared.
 */
final class SharedFormulas {
    private static final Pattern MARK = Pattern.compile("^((?:\\w+:)?f\\s[^>]*?\\bt=.)shared");
    private static final Pattern ANY_MARK = Pattern.compile("t=.shared");
    private static final int LONGEST_TAG = 1 << 20;

    private SharedFormulas() {}

    /** The workbook itself if it has none. Its size and checksums must have been checked. */
    static Upload without(Upload workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(workbook.path()).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            boolean any = false;
            for (ZipArchiveEntry part : parts) {
                any |= isWorksheet(part) && hasMark(zip.getInputStream(part));
            }
            return any ? workbook.at(copy(zip, parts)) : workbook;
        }
    }

    private static boolean isWorksheet(ZipArchiveEntry part) {
        return part.getName().contains("worksheets/");
    }

    private static boolean hasMark(InputStream sheet) throws IOException {
        String overlap = "";
        for (byte[] chunk = sheet.readNBytes(LONGEST_TAG); chunk.length > 0; chunk = sheet.readNBytes(LONGEST_TAG)) {
            String text = overlap + new String(chunk, StandardCharsets.ISO_8859_1);
            if (ANY_MARK.matcher(text).find()) {
                return true;
            }
            overlap = text.substring(
                    Math.max(0, text.length() - ANY_MARK.pattern().length()));
        }
        return false;
    }

    private static Path copy(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
        Path path = Spool.newFile();
        try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(path)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : parts) {
                if (isWorksheet(part)) {
                    copy.putArchiveEntry(new ZipArchiveEntry(part.getName()));
                    unmark(new BufferedInputStream(zip.getInputStream(part)), new BufferedOutputStream(copy));
                    copy.closeArchiveEntry();
                } else {
                    copy.addRawArchiveEntry(part, zip.getRawInputStream(part));
                }
            }
        }
        return path;
    }

    /** Goes from one opening bracket to the next, so that a cell's text is never changed. */
    private static void unmark(InputStream sheet, OutputStream out) throws IOException {
        StringBuilder piece = new StringBuilder();
        for (int next = 0; next >= 0; ) {
            next = sheet.read();
            if (next >= 0) {
                piece.append((char) next);
            }
            if (next < 0 || next == '<' || piece.length() == LONGEST_TAG) {
                out.write(MARK.matcher(piece).replaceFirst("$1normal").getBytes(StandardCharsets.ISO_8859_1));
                piece.setLength(0);
            }
        }
        out.flush();
    }
}
