package org.headroom.platform.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.springframework.http.MediaType;

/** What a listing can be had as, besides JSON. */
public final class ListingFormats {
    public static final MediaType CSV = new MediaType("text", "csv", UTF_8);
    public static final MediaType XLSX =
            new MediaType("application", "vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private ListingFormats() {}
}
