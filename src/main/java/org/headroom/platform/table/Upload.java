package org.headroom.platform.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import org.apache.commons.codec.digest.DigestUtils;
import org.headroom.grid.Fields;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;

/**
 * A posted file. It waits on disk, so its size costs no heap and it can be read more than once.
 *
 * @param name its name, where the client gave one
 * @param labelledJson whether the client said it is JSON
 * @param slashesAreMonthFirst whether its format prescribes that, where the notation does not say otherwise
 */
public record Upload(
        Path path, @Nullable String name, boolean labelledJson, Notation notation, boolean slashesAreMonthFirst) {
    public static final int MAX_MEGABYTES = 256;

    public Upload(Path path, @Nullable String name, boolean labelledJson, Notation notation) {
        this(path, name, labelledJson, notation, false);
    }

    /** In NYISO's files dates are like 07/15/2026, unless the client says otherwise. */
    public Upload inNyisoNotation(ZoneId timeZone, boolean decimalPoint) {
        Notation.DecimalMark mark =
                Fields.latest(decimalPoint ? Notation.DecimalMark.POINT : null, notation.decimalMark());
        return new Upload(path, name, labelledJson, new Notation(notation.dateOrder(), mark, timeZone), true);
    }

    /** The same upload with other content. */
    Upload at(Path other) {
        return new Upload(other, name, labelledJson, notation, slashesAreMonthFirst);
    }

    /** Tells this upload's content from any other's. */
    public String digest() {
        try (InputStream in = Files.newInputStream(path)) {
            return DigestUtils.sha256Hex(in);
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

    /** The whole of a text file, in whatever encoding it was saved. */
    public String text(int maxMegabytes) {
        if (FileKind.of(this) == FileKind.XLSX) {
            throw new ProblemException(ProblemType.UNREADABLE, "The file is a workbook. Send the text file itself.");
        } else if (path.toFile().length() > (long) maxMegabytes << 20) {
            throw new ProblemException(
                    ProblemType.TOO_LARGE, "The file is over " + maxMegabytes + " MB. Send a smaller one.");
        }
        try (Reader reader = TextFile.of(this).open()) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            // PostgreSQL cannot store a NUL, and padding with them means nothing.
            return text.toString().replace("\0", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
