/** What holds for every route: the path prefix, and parameters that are checked and never ignored. */
@NullMarked
package org.headroom.platform.http;

import org.jspecify.annotations.NullMarked;
