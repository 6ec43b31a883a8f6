/** The quality report: what is missing, left out or suspect in a period. */
@NullMarked
package org.headroom.uncertainty.report;

import org.jspecify.annotations.NullMarked;
