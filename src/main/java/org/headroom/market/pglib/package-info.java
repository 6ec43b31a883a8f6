/** Cases of pglib-uc, the IEEE PES Power Grid Library's unit commitment benchmarks, in the terms of a commitment. */
@NullMarked
package org.headroom.market.pglib;

import org.jspecify.annotations.NullMarked;
