/** NYISO's public load files, from their parsed lines to hourly history and forecasts. */
@NullMarked
package org.headroom.uncertainty.nyiso;

import org.jspecify.annotations.NullMarked;
