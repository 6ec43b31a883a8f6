/** The routes for power flow cases and import limits. */
@NullMarked
package org.headroom.transmission.web;

import org.jspecify.annotations.NullMarked;
