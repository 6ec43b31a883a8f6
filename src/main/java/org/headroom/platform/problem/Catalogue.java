package org.headroom.platform.problem;

import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** Refuses a name or version that is not stored, and says where to find those that are. */
public record Catalogue(String noun, String remedy) {
    /** For one that a path names. */
    public ProblemException notFound(String name, @Nullable Integer version) {
        return new ProblemException(ProblemType.NOT_FOUND, detail(name, version));
    }

    /** For one that a field of a request names. */
    public InvalidValueException unknown(String field, String name, @Nullable Integer version) {
        return new InvalidValueException(field, detail(name, version));
    }

    private String detail(String name, @Nullable Integer version) {
        return "There is no %s %s%s. %s"
                .formatted(
                        noun,
                        InvalidValueException.quote(name),
                        version == null ? "" : " with version " + version,
                        remedy);
    }
}
