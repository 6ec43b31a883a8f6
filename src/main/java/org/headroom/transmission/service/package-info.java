/** Joins cases and import limits to the store and the queue of studies. */
@NullMarked
package org.headroom.transmission.service;

import org.jspecify.annotations.NullMarked;
