/** The routes of systems and loss-of-load studies. Their Javadoc is the text of the OpenAPI contract. */
@NullMarked
package org.headroom.adequacy.web;

import org.jspecify.annotations.NullMarked;
