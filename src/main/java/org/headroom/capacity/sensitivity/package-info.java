/** Changes to an LCR study, and how far they move its LCRs. */
@NullMarked
package org.headroom.capacity.sensitivity;

import org.jspecify.annotations.NullMarked;
