package org.headroom.platform.problem;

import java.util.List;

/**
 * An RFC 9457 problem. A refused request has stored nothing.
 *
 * @param type Stable name of the kind of problem, such as urn:headroom:problem:invalid.
 * @param title The kind of problem, in words.
 * @param status The HTTP status.
 * @param detail The first error in words, and how many more there are.
 * @param instance The path that was asked for.
 * @param errors Each thing that is wrong, up to 100.
 */
public record Problem(String type, String title, int status, String detail, String instance, List<Fault> errors) {}
