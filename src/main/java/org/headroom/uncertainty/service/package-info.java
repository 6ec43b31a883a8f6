/** Joins the calculations to the stores, one transaction for each request. */
@NullMarked
package org.headroom.uncertainty.service;

import org.jspecify.annotations.NullMarked;
