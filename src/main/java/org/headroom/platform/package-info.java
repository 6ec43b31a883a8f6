/** What every subject's routes and stores share, built once. It knows no subject but {@code grid}. */
@NullMarked
package org.headroom.platform;

import org.jspecify.annotations.NullMarked;
