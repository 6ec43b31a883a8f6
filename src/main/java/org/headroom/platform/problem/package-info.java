/** Errors, as RFC 9457 problems that say where the fault is and how to fix it. */
@NullMarked
package org.headroom.platform.problem;

import org.jspecify.annotations.NullMarked;
