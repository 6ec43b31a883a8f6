/** Uncertainty reserves: a year of forecast errors gives statistics, and those turn a forecast into requirements. */
@NullMarked
package org.headroom.uncertainty;

import org.jspecify.annotations.NullMarked;
