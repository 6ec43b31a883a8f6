/** Keeps out callers without a key or token, and web pages of other origins. */
@NullMarked
package org.headroom.platform.security;

import org.jspecify.annotations.NullMarked;
