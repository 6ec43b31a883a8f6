/** Finds and removes the example data, whichever subject holds it. */
@NullMarked
package org.headroom.examples;

import org.jspecify.annotations.NullMarked;
