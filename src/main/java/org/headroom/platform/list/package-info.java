/** Lists going out: periods, pages and cursors, as JSON or CSV. */
@NullMarked
package org.headroom.platform.list;

import org.jspecify.annotations.NullMarked;
