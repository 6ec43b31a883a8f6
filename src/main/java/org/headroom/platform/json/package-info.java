/** How JSON is read and written: strictly, with nullness deciding what is required, and in New York time. */
@NullMarked
package org.headroom.platform.json;

import org.jspecify.annotations.NullMarked;
