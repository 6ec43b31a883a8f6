package org.headroom.capacity.accreditation;

import org.headroom.adequacy.system.PowerSystem;

/** A candidate, and the system with it added. */
public record Addition(String name, String zone, double nameplateMw, PowerSystem system) {}
