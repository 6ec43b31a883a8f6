/** The routes of uncertainty reserves. Their Javadoc is the text of the OpenAPI contract. */
@NullMarked
package org.headroom.uncertainty.web;

import org.jspecify.annotations.NullMarked;
