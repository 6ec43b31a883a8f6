/** What every layout of file has in common. */
@NullMarked
package org.headroom.nyiso.layout;

import org.jspecify.annotations.NullMarked;
