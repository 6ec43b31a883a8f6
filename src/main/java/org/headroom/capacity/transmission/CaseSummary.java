package org.headroom.capacity.transmission;

/** What a case holds in its main connected network. */
public record CaseSummary(int buses, int branches, int areas, double loadMw, double generationMw) {}
