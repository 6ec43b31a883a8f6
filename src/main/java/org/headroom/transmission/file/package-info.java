/** Readers of PSS/E RAW and MATPOWER files. */
@NullMarked
package org.headroom.transmission.file;

import org.jspecify.annotations.NullMarked;
