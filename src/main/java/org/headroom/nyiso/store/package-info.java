/** What is read from NYISO's files and belongs to no other subject. */
@NullMarked
package org.headroom.nyiso.store;

import org.jspecify.annotations.NullMarked;
