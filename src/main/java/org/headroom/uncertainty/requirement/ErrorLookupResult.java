package org.headroom.uncertainty.requirement;

/** What a method expects of one forecast's error, or why it cannot say. */
public sealed interface ErrorLookupResult permits ExpectedError, MissingInput {}
