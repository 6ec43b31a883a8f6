/** A power system as users describe it: zones, hourly load, units, profiles and ties. */
@NullMarked
package org.headroom.adequacy.system;

import org.jspecify.annotations.NullMarked;
