/** The routes of the reserve market. Their Javadoc is the text of the OpenAPI contract. */
@NullMarked
package org.headroom.market.web;

import org.jspecify.annotations.NullMarked;
