/** Joins the engine to the stores and to stored uncertainty requirements. */
@NullMarked
package org.headroom.market.service;

import org.jspecify.annotations.NullMarked;
