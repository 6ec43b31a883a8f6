/** What Headroom needs of the machine that it runs on: a temporary folder, and native programs built for it. */
@NullMarked
package org.headroom.host;

import org.jspecify.annotations.NullMarked;
