package org.headroom.platform.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HexFormat;

/**
 * A text file and its encoding.
 *
 * @param guessed whether it is in some legacy code page, where only ASCII can be trusted
 */
record TextFile(Upload upload, Charset charset, boolean guessed) {
    private static final int SNIFFED_BYTES = 4096;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static TextFile of(Upload upload) {
        Charset charset = unicodeForm(upload.firstBytes(SNIFFED_BYTES));
        return charset.equals(UTF_8) && !isUtf8(upload)
                ? new TextFile(upload, Charset.forName("windows-1252"), true)
                : new TextFile(upload, charset, false);
    }

    /** The first few thousand characters. */
    static String start(Upload upload) {
        byte[] bytes = upload.firstBytes(SNIFFED_BYTES);
        return new String(bytes, unicodeForm(bytes)).replace(String.valueOf(BYTE_ORDER_MARK), "");
    }

    Reader open() throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(Files.newInputStream(upload.path()), charset));
        int first = reader.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            reader.unread(first);
        }
        return reader;
    }

    /** Goes by the byte-order mark or, without one, by where ASCII's zero bytes fall. */
    private static Charset unicodeForm(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (hex.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        } else if (hex.matches("0000....")) {
            return Charset.forName("UTF-32BE");
        } else if (hex.matches("fffe.*|..00..00")) {
            return UTF_16LE;
        }
        return hex.matches("feff.*|00..00..") ? UTF_16BE : UTF_8;
    }

    private static boolean isUtf8(Upload upload) {
        try (Reader strict = new InputStreamReader(Files.newInputStream(upload.path()), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
