package org.headroom.uncertainty.service;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Changes;

/** What storing a batch did, and what the poster should know. */
public record StoreResult(Changes changes, List<Warning> warnings) {}
