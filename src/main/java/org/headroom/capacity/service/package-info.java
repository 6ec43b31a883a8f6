/** Joins the LCR search to stored systems and the queue of studies. */
@NullMarked
package org.headroom.capacity.service;

import org.jspecify.annotations.NullMarked;
