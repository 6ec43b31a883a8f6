/** The routes of floors, costs and LCR studies. Their Javadoc is the text of the OpenAPI contract. */
@NullMarked
package org.headroom.capacity.web;

import org.jspecify.annotations.NullMarked;
