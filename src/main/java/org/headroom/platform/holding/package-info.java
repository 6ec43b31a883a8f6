/** Which days the stored data covers, so that a reader knows what to ask for and a job where it left off. */
@NullMarked
package org.headroom.platform.holding;

import org.jspecify.annotations.NullMarked;
