package org.headroom.platform.table;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** What a file is, going by its content: names and media types are too often wrong. */
enum FileKind {
    JSON,
    TEXT,
    XLSX,
    ZIP;

    private static final Pattern JSON_START = Pattern.compile("\\s*(\\{|\\[\\s*[{\\]])");
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "d0cf11e0", "an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV",
            "1f8b", "gzipped. Unpack it first",
            "25504446", "a PDF. Send the table as CSV or xlsx",
            "50415231", "Parquet. Send the table as CSV or xlsx");

    static FileKind of(Upload upload) {
        String magic = HexFormat.of().formatHex(upload.firstBytes(4));
        if (magic.equals("504b0304") || magic.equals("504b0506")) {
            return Archive.holds(upload, "[Content_Types].xml") ? XLSX : ZIP;
        }
        UNSUPPORTED.forEach((start, what) -> {
            if (magic.startsWith(start)) {
                throw new ProblemException(ProblemType.UNREADABLE, "The file is " + what + ".");
            }
        });
        String start = TextFile.start(upload);
        if (start.isBlank()) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    "The file is empty. Send rows as the body, or as a multipart part named 'file'.");
        } else if (start.chars().filter(c -> c < '\t').count() > start.length() / 100 + 1) {
            throw new ProblemException(ProblemType.UNREADABLE, "The file is not text. Send JSON, CSV or xlsx.");
        }
        return upload.labelledJson() || JSON_START.matcher(start).lookingAt() ? JSON : TEXT;
    }
}
