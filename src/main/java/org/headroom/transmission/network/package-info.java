/** A power flow case as a DC network, and its solution. */
@NullMarked
package org.headroom.transmission.network;

import org.jspecify.annotations.NullMarked;
