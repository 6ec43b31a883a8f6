package org.headroom.platform.json;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.json.UTF8JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/**
 * Writes a double as Jackson does, but several times faster if it has at most six decimal places. Results are rounded to that, and a
 * day's requirements or schedules are mostly numbers.
 */
final class DecimalWriter extends ValueSerializer<Double> {
    private static final int PLACES = 6;
    private static final int MILLION = 1_000_000;

    // Outside these, Java writes an exponent.
    private static final double SMALLEST = 1e-3;
    private static final double LARGEST = 1e7;

    @Override
    public void serialize(Double boxed, JsonGenerator json, SerializationContext context) {
        double size = Math.abs(boxed);
        long millionths = Math.round(size * MILLION);
        boolean isShort = size == 0 || (size >= SMALLEST && size < LARGEST && (double) millionths / MILLION == size);
        if (!isShort || !(json instanceof UTF8JsonGenerator)) {
            json.writeNumber(boxed.doubleValue());
            return;
        }
        int whole = (int) (millionths / MILLION);
        int fraction = (int) (millionths % MILLION);
        int places = fraction == 0 ? 1 : PLACES;
        for (; places > 1 && fraction % 10 == 0; places--) {
            fraction /= 10;
        }
        // Filled from the last digit to the first.
        char[] text = new char[16];
        int start = text.length;
        for (; places > 0; places--, fraction /= 10) {
            text[--start] = (char) ('0' + fraction % 10);
        }
        text[--start] = '.';
        do {
            text[--start] = (char) ('0' + whole % 10);
            whole /= 10;
        } while (whole > 0);
        if (Math.copySign(1, boxed) < 0) {
            text[--start] = '-';
        }
        json.writeRawValue(text, start, text.length - start);
    }
}
