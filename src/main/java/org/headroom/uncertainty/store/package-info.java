/** History, forecasts and statistics in PostgreSQL. Hourly rows go through COPY; statistics through JPA. */
@NullMarked
package org.headroom.uncertainty.store;

import org.jspecify.annotations.NullMarked;
