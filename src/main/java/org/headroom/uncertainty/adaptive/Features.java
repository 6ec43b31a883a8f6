package org.headroom.uncertainty.adaptive;

/** What one hour's error is regressed on: one set for its mean, and one for its spread. */
@SuppressWarnings("ArrayRecordComponent") // a million are made for a request, and none is compared
record Features(double[] ofMean, double[] ofSpread) {}
