/** A year's forecast errors, summed up as a mean and a deviation for each component, horizon and bin. */
@NullMarked
package org.headroom.uncertainty.statistics;

import org.jspecify.annotations.NullMarked;
