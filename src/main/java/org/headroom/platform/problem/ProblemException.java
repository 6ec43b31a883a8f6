package org.headroom.platform.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;

/** Refuses a request. {@link ProblemHandler} turns it into the answer. */
public final class ProblemException extends RuntimeException {
    /** The most that one answer lists. */
    public static final int MAX_FAULTS = 100;

    private final ProblemType type;
    private final List<Fault> faults;

    public ProblemException(ProblemType type, List<Fault> faults) {
        super(faults.get(0).describe()
                + (faults.size() > 1 ? " (" + (Math.min(faults.size(), MAX_FAULTS) - 1) + " more in errors.)" : ""));
        this.type = type;
        this.faults = faults.stream().limit(MAX_FAULTS).toList();
    }

    public ProblemException(ProblemType type, Fault fault) {
        this(type, List.of(fault));
    }

    public ProblemException(ProblemType type, String detail) {
        this(type, Fault.of(detail));
    }

    public static ProblemException invalid(InvalidValueException cause) {
        return new ProblemException(
                ProblemType.INVALID, Fault.at(cause.field().isEmpty() ? "" : "/" + cause.field(), cause.detail()));
    }

    /** Nothing could be worked out, for these reasons. */
    public static ProblemException missing(String pointer, List<Warning> reasons) {
        return new ProblemException(
                ProblemType.MISSING_DATA,
                reasons.stream()
                        .map(reason -> Fault.at(pointer, reason.detail()))
                        .toList());
    }

    public ProblemType type() {
        return type;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** The same problem, placed in one file of several. */
    public ProblemException inFile(String name) {
        return new ProblemException(
                type, faults.stream().map(fault -> fault.inFile(name)).toList());
    }

    public Problem toProblem(String path) {
        return new Problem(type.uri(), type.title(), type.status(), requireNonNull(getMessage()), path, faults);
    }
}
