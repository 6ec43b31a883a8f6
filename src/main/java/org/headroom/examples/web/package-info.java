/** The routes, and the header that marks a request as example data. */
@NullMarked
package org.headroom.examples.web;

import org.jspecify.annotations.NullMarked;
