package org.headroom.platform.problem;

import java.util.Locale;

/** The stable kinds of problem. Clients switch on {@link #uri()}, so a name here never changes. */
public enum ProblemType {
    UNREADABLE(400, "The request cannot be read"),
    UNAUTHENTICATED(401, "The caller is not known"),
    FORBIDDEN(403, "The caller may not do this"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    NOT_ACCEPTABLE(406, "The answer is not available in that format"),
    CONFLICT(409, "The request conflicts with what is stored"),
    IDEMPOTENCY_CONFLICT(409, "The idempotency key was used for another request"),
    TOO_LARGE(413, "The request is too large"),
    UNSUPPORTED_MEDIA_TYPE(415, "The body's media type is not supported"),
    INVALID(422, "The request has wrong values"),
    MISSING_DATA(422, "Data that the answer needs is not stored"),
    BUSY(429, "There is too much work already"),
    RATE_LIMITED(429, "The caller has sent too many requests"),
    INTERNAL(500, "The service failed"),
    UNAVAILABLE(503, "The service is unavailable");

    private final int status;
    private final String title;

    ProblemType(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    String title() {
        return title;
    }

    String uri() {
        return "urn:headroom:problem:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
