/** Removes old results, where a setting asks for that. */
@NullMarked
package org.headroom.platform.retention;

import org.jspecify.annotations.NullMarked;
