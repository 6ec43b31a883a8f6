package org.headroom.platform.list;

import java.nio.ByteBuffer;
import java.util.Base64;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/**
 * Where a page starts, in a list ordered by a key that several rows may share.
 *
 * @param snapshot the state of the data that the first page saw, so that later pages agree with it
 * @param key the key of the page's first row
 * @param skip how many rows with that key were on earlier pages
 */
record Cursor(long snapshot, long key, int skip) {
    private static final int BYTES = 20;

    String encode() {
        byte[] bytes = ByteBuffer.allocate(BYTES)
                .putLong(snapshot)
                .putLong(key)
                .putInt(skip)
                .array();
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    static Cursor decode(String text) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(text));
            if (bytes.remaining() == BYTES) {
                Cursor cursor = new Cursor(bytes.getLong(), bytes.getLong(), bytes.getInt());
                if (cursor.snapshot >= 0 && cursor.key >= 0 && cursor.skip >= 0) {
                    return cursor;
                }
            }
            throw notACursor();
        } catch (IllegalArgumentException e) {
            throw notACursor();
        }
    }

    private static ProblemException notACursor() {
        return new ProblemException(
                ProblemType.UNREADABLE,
                Fault.at("/cursor", "This is not a cursor. Pass a page's nextCursor unchanged, or leave it out."));
    }
}
