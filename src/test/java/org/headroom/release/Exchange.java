package org.headroom.release;

import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A request to a release, and what it answered. One with a key is a retry of a request that stored something. */
record Exchange(
        String method,
        String path,
        @Nullable String key,
        @Nullable String body,
        JsonNode answer) {
    static Exchange ofGet(Api api, String route) {
        return new Exchange("GET", route, null, null, api.get(route).json());
    }

    static Exchange ofKeyed(Api api, String method, String route, String key, String body) {
        Exchange asked = new Exchange(method, route, key, body, null);
        asked.sendTo(api).succeeded();
        return new Exchange(method, route, key, body, asked.sendTo(api).json());
    }

    Answer sendTo(Api api) {
        if (key == null) {
            return api.get(path);
        }
        Api keyed = api.with("Idempotency-Key", key).with("Prefer", "wait=60");
        return method.equals("PUT") ? keyed.put(path, body) : keyed.post(path, body);
    }
}
