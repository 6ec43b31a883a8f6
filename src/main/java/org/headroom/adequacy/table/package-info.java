/** The parts of a system as flat tables, checked row by row so that a fault is placed in the file. */
@NullMarked
package org.headroom.adequacy.table;

import org.jspecify.annotations.NullMarked;
