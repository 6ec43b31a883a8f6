/** The sequential Monte Carlo simulation. {@code LossOfLoadSimulation} is the way in. */
@NullMarked
package org.headroom.adequacy.simulation;

import org.jspecify.annotations.NullMarked;
