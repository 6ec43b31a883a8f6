/** A copy of the whole database, taken while it runs. The embedded server ships without pg_dump. */
@NullMarked
package org.headroom.platform.backup;

import org.jspecify.annotations.NullMarked;
