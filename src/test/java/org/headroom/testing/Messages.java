package org.headroom.testing;

import java.util.Collection;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.JsonProblems;
import org.headroom.platform.problem.ProblemException;
import tools.jackson.core.JacksonException;

/** A calculation's warnings and refusals as text, in the form that {@link Answer} gives those of a request. */
public final class Messages {

    private Messages() {}

    /** Each warning, as its code, a colon and its detail. */
    public static List<String> texts(Collection<Warning> warnings) {
        return warnings.stream()
                .map(warning -> warning.code() + ": " + warning.detail())
                .toList();
    }

    public static List<String> codes(Collection<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    /** The first fault of work that must be refused, as its pointer, a colon and its detail. */
    public static String refusalOf(Runnable work) {
        ProblemException problem;
        try {
            work.run();
            throw new AssertionError("The input was not refused");
        } catch (InvalidValueException refusal) {
            problem = ProblemException.invalid(refusal);
        } catch (JacksonException failure) {
            problem = JsonProblems.of(failure);
        }
        Fault fault = problem.faults().get(0);
        return fault.pointer() + ": " + fault.detail();
    }
}
