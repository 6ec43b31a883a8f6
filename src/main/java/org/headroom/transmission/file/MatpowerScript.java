package org.headroom.transmission.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** The assignments of a MATPOWER case file, which is a MATLAB script. Only plain numbers, matrices and lists of text can be read. */
final class MatpowerScript {
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*+(?:\\w++\\.)?(\\w++)[\\w.]*+\\s*+([=(])\\s*+(.*+)");
    private static final Pattern CHANGE = Pattern.compile("\\.(\\w++)\\s*+(?:\\([^=]{0,200}\\))?\\s*+=(?!=)");
    private static final Pattern TOKEN =
            Pattern.compile("'(?:[^']|'')*+'|\"[^\"]*+\"|[%#].*+|\\.\\.\\..*+|[;\\]}]|[^\\s,;\\]}%#]++");

    /** A value, with the line that it starts on. A number is one row of one cell. */
    record Value(int line, List<CaseRecord> rows) {}

    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> wanted;
    private final List<String> row = new ArrayList<>();
    private @Nullable Value open;
    private boolean inBrackets;
    private int line;

    /** Code that changes any of the wanted values is refused, since it cannot be run. */
    MatpowerScript(String text, Set<String> wanted) {
        this.wanted = wanted;
        boolean inComment = false;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String content = lines.next();
            line++;
            inComment = content.strip().equals("%{")
                    || (inComment && !content.strip().equals("%}"));
            for (String rest = inComment ? "" : content; !rest.isBlank(); ) {
                rest = open == null ? statement(rest) : rows(rest);
            }
        }
        if (open != null) {
            throw CaseRecord.refusal(
                    open.line, "This matrix is never closed, so the file is cut short. Send it whole.");
        }
    }

    Optional<Value> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Gives what is left of the line. */
    private String statement(String content) {
        Matcher assignment = ASSIGNMENT.matcher(content);
        if (!assignment.matches()) {
            CHANGE.matcher(content.replaceFirst("[%#].*", ""))
                    .results()
                    .map(change -> change.group(1))
                    .filter(wanted::contains)
                    .findFirst()
                    .ifPresent(name -> {
                        throw cannotRun(name);
                    });
            return "";
        }
        String name = assignment.group(1);
        String value = assignment.group(3);
        boolean replacesCase = name.equals("mpc") && !values.isEmpty();
        if (replacesCase || (wanted.contains(name) && (assignment.group(2).equals("(") || values.containsKey(name)))) {
            throw cannotRun(name);
        } else if (assignment.group(2).equals("(") || value.isBlank()) {
            return "";
        }
        inBrackets = value.startsWith("[") || value.startsWith("{");
        open = new Value(line, new ArrayList<>());
        if (wanted.contains(name)) {
            values.put(name, open);
        }
        return inBrackets ? value.substring(1) : value;
    }

    private String rows(String content) {
        Matcher token = TOKEN.matcher(content);
        while (token.find()) {
            String text = token.group();
            if (text.startsWith("...")) {
                return "";
            } else if (text.equals("]") || text.equals("}") || (text.equals(";") && !inBrackets)) {
                if (inBrackets
                        && values.containsValue(open)
                        && !content.substring(token.end()).matches("\\s*+([;,%#].*+)?")) {
                    throw cannotRun("this matrix");
                }
                endRow();
                open = null;
                return content.substring(token.end()).replaceFirst("^\\s*+;", "");
            } else if (text.equals(";")) {
                endRow();
            } else if (!text.startsWith("%") && !text.startsWith("#")) {
                row.add(
                        text.length() > 1 && (text.startsWith("'") || text.startsWith("\""))
                                ? text.substring(1, text.length() - 1).strip()
                                : text);
            }
        }
        endRow();
        open = inBrackets ? open : null;
        return "";
    }

    private InvalidValueException cannotRun(String changed) {
        return CaseRecord.refusal(
                line,
                "This code changes " + changed
                        + ", and cannot be run here. Load the case in MATPOWER, and write it again with savecase.");
    }

    private void endRow() {
        if (open != null && !row.isEmpty()) {
            open.rows.add(new CaseRecord(line, List.copyOf(row)));
        }
        row.clear();
    }
}
