/** The Idempotency-Key header: a retried request gets the first answer and stores nothing more. */
@NullMarked
package org.headroom.platform.idempotency;

import org.jspecify.annotations.NullMarked;
