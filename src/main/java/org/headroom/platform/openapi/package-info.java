/** Builds the OpenAPI contract from the routes, their Javadoc, and the conventions that they take part in. */
@NullMarked
package org.headroom.platform.openapi;

import org.jspecify.annotations.NullMarked;
