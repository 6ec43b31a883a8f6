/** Resource adequacy: how often, and by how much, a power system would fail to serve its load. */
@NullMarked
package org.headroom.adequacy;

import org.jspecify.annotations.NullMarked;
