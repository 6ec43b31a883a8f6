/** NYISO's public files, and replays of the real market from them. */
@NullMarked
package org.headroom.nyiso;

import org.jspecify.annotations.NullMarked;
