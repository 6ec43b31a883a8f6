package org.headroom.market.clearing;

/**
 * The energy that one storage resource holds.
 *
 * @param resource The resource's name.
 * @param levelMwh The energy held at the end of the interval, in MWh.
 * @param opportunityCost What a MWh more of output in this interval would give up in the others, in $/MWh.
 */
public record StorageLevel(String resource, double levelMwh, double opportunityCost) {}
