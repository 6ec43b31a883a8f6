/** What a resource is worth in perfect capacity, by its effect on a risk index. */
@NullMarked
package org.headroom.capacity.accreditation;

import org.jspecify.annotations.NullMarked;
