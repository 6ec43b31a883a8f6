/** Imports and replay studies. */
@NullMarked
package org.headroom.nyiso.service;

import org.jspecify.annotations.NullMarked;
