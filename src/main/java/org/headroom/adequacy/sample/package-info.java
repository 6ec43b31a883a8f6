/** LOLE as a function of the MW added to each zone: outages are drawn once and kept as inequalities, so that any nearby point takes milliseconds. */
@NullMarked
package org.headroom.adequacy.sample;

import org.jspecify.annotations.NullMarked;
