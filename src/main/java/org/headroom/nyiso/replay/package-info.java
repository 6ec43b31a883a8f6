/** Clears real days from masked offers, and scores the prices against the posted ones. */
@NullMarked
package org.headroom.nyiso.replay;

import org.jspecify.annotations.NullMarked;
