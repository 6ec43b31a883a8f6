package org.headroom.platform.list;

import java.util.List;
import org.headroom.grid.Warning;

/** An answer made of flat rows. Any such answer can also be had as CSV. */
public interface Listing<T extends Record> {
    List<T> items();

    List<Warning> warnings();
}
