/** Headroom's own way to size requirements, which learns from each day's errors. */
@NullMarked
package org.headroom.uncertainty.adaptive;

import org.jspecify.annotations.NullMarked;
