package org.headroom.platform.problem;

import static java.util.stream.Collectors.joining;
import static org.headroom.grid.InvalidValueException.quote;

import java.time.Instant;
import java.util.Collection;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Puts Jackson's exceptions in the user's terms: a pointer and a remedy, and no Java class names. */
public final class JsonProblems {
    private JsonProblems() {}

    public static ProblemException of(JacksonException failure) {
        if (failure instanceof StreamConstraintsException) {
            return new ProblemException(
                    ProblemType.TOO_LARGE,
                    "The JSON is too long or too deeply nested, or holds a huge value. Send less at once.");
        }
        String pointer = failure.getPath().stream()
                .map(step ->
                        step.getPropertyName() == null ? "/" + step.getIndex() : Fields.step(step.getPropertyName()))
                .collect(joining());
        if (failure instanceof ValueInstantiationException
                && failure.getCause() instanceof InvalidValueException refusal) {
            return invalid(refusal.field().isEmpty() ? pointer : pointer + "/" + refusal.field(), refusal.detail());
        }
        if (failure.getCause() instanceof InvalidValueException refusal) {
            return invalid(pointer, refusal.detail());
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(Object::toString)
                    .sorted()
                    .collect(joining(", "));
            return invalid(pointer, unknownField(unknown.getPropertyName(), known));
        }
        if (failure instanceof InputCoercionException) {
            return invalid(pointer, "This number is too large. Check its value.");
        }
        if (failure instanceof MismatchedInputException mismatch && !pointer.isEmpty()) {
            boolean missing = mismatch instanceof InvalidNullException
                    || mismatch.getOriginalMessage().startsWith("Missing");
            return invalid(
                    pointer,
                    missing
                            ? "A value is required here. Add it."
                            : "Give " + expected(mismatch.getTargetType()) + " here.");
        }
        return new ProblemException(ProblemType.UNREADABLE, Fault.at(pointer, malformed(failure)));
    }

    public static String unknownField(String name, String known) {
        return "%s is not a known field. Remove it, or use one of %s.".formatted(quote(name), known);
    }

    private static ProblemException invalid(String pointer, String detail) {
        return new ProblemException(ProblemType.INVALID, Fault.at(pointer, detail));
    }

    private static String malformed(JacksonException failure) {
        TokenStreamLocation at = failure.getLocation();
        if (!(failure instanceof StreamReadException) || at == null) {
            return "The body must be exactly one JSON object. Check its outer braces.";
        }
        // What follows these marks is advice about Jackson's own settings.
        String cause = failure.getOriginalMessage().split(": enable `| \\(start marker| \\(for \\w+ starting", 2)[0];
        return "The JSON is malformed at line %s, column %s: %s.".formatted(at.getLineNr(), at.getColumnNr(), cause);
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null) {
            return "another kind of value";
        }
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        if (boxed == Integer.class || boxed == Long.class) {
            return "a whole number, without quotes,";
        } else if (boxed == Double.class) {
            return "a number, without quotes,";
        } else if (boxed == Boolean.class) {
            return "true or false";
        } else if (boxed == String.class || boxed == Instant.class || boxed.isEnum()) {
            return "text in quotes";
        }
        return Collection.class.isAssignableFrom(boxed) ? "a list in square brackets" : "an object in braces";
    }
}
