package org.headroom.platform.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.host.NativePlatform;
import org.springframework.core.NestedExceptionUtils;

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

    /** The problem for a failure whose own message is meant for the user, or empty for any other. */
    public static Optional<ProblemException> ofExpected(Throwable failure) {
        if (failure instanceof ProblemException problem) {
            return Optional.of(problem);
        } else if (failure instanceof InvalidValueException refusal) {
            return Optional.of(invalid(refusal));
        } else if (NestedExceptionUtils.getMostSpecificCause(failure)
                instanceof NativePlatform.MissingProgramException missing) {
            return Optional.of(new ProblemException(ProblemType.UNAVAILABLE, requireNonNull(missing.getMessage())));
        }
        return Optional.empty();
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

    /** One problem for several files, which lists a fault of each file before any second fault. */
    public static ProblemException ofFiles(List<ProblemException> files) {
        int share = Math.max(1, MAX_FAULTS / files.size());
        List<Fault> faults = new ArrayList<>(files.stream()
                .flatMap(file -> file.faults.stream().limit(share))
                .toList());
        if (faults.size() > MAX_FAULTS) {
            List<Fault> rest = faults.subList(MAX_FAULTS - 1, faults.size());
            Fault others = Fault.of("These %s files cannot be read either: %s."
                    .formatted(
                            rest.size(),
                            Names.list(rest.stream().map(Fault::file).toList())));
            rest.clear();
            faults.add(others);
        }
        return new ProblemException(files.get(0).type, faults);
    }

    public ProblemException withAtMost(int most) {
        return new ProblemException(type, faults.stream().limit(most).toList());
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
