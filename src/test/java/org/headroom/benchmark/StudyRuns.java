package org.headroom.benchmark;

import org.headroom.testing.Api;
import tools.jackson.databind.JsonNode;

/** Runs a study over HTTP, however long it takes. */
final class StudyRuns {
    private StudyRuns() {}

    static JsonNode result(Api api, String route, String request) {
        Api waiting = api.with("Prefer", "wait=240");
        JsonNode study = waiting.post(route, request).succeeded().json();
        while (!study.has("result")) {
            if (study.has("error")) {
                throw new IllegalStateException(study.get("error").toString());
            }
            study = waiting.get("/studies/" + study.get("id").asString()).json();
        }
        return study.get("result");
    }
}
