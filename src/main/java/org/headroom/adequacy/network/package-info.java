/** Whether ties can carry spare power to where it is lacking. Power is in whole watts, so that sums are exact. */
@NullMarked
package org.headroom.adequacy.network;

import org.jspecify.annotations.NullMarked;
