package org.headroom.market.proxy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A proxy bus's real-time price.
 *
 * @param bus The bus, as it was given.
 * @param lbmp The real-time LBMP, in $/MWh.
 * @param rule The number of the tariff's rule that applied, from 1 to 7.
 * @param start The start, where one was given.
 */
public record ProxyPrice(
        String bus, double lbmp, int rule, @Nullable Instant start) {}
