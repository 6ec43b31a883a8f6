package org.headroom.uncertainty.adaptive;

import java.time.Instant;
import java.util.Map;

/** One series' predictions for a day, by the start of each hour. */
record DayPrediction(ForecastDay day, Map<Instant, Prediction> hours) {}
