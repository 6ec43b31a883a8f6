/** The routes for imports and replays. */
@NullMarked
package org.headroom.nyiso.web;

import org.jspecify.annotations.NullMarked;
