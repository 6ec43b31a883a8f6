package org.headroom.platform.http;

import java.net.URI;

/** Where the API lives. Controllers leave the prefix out of their own paths. */
public final class Routes {
    public static final String PREFIX = "/api/v1";

    private Routes() {}

    /** For a Location header. */
    public static URI location(String route) {
        return URI.create(PREFIX + route);
    }
}
