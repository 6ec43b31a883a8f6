/**
 * Rows coming in, as JSON, CSV or xlsx. A route declares {@code Table<SomeRecord>} and the record's components are the
 * columns. A file is read as its author meant it or refused with the cause; nothing is silently guessed.
 */
@NullMarked
package org.headroom.platform.table;

import org.jspecify.annotations.NullMarked;
