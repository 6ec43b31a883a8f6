/** Joins systems and the simulation to the store and the queue of studies. */
@NullMarked
package org.headroom.adequacy.service;

import org.jspecify.annotations.NullMarked;
