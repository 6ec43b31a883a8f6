package org.headroom.examples.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.headroom.examples.store.ExampleData.ExampleCount;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Locks;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.retention.Expiring;
import org.headroom.uncertainty.store.RevisionLog;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Counts and removes the example data, by the two scripts in {@code db}. */
@Repository
public class ExampleStore {
    private final JdbcOperations jdbc;
    private final RevisionLog revisions;
    private final Locks locks;
    private final String find = script("find-examples.sql");
    private final String remove = script("remove-examples.sql");

    ExampleStore(JdbcOperations jdbc, RevisionLog revisions, Locks locks) {
        this.jdbc = jdbc;
        this.revisions = revisions;
        this.locks = locks;
    }

    @Transactional
    public ExampleData count() {
        jdbc.queryForObject("select set_config('headroom.example_mark', ?, true)", String.class, Caller.EXAMPLE_MARK);
        jdbc.execute(find);
        return new ExampleData(counts(true), counts(false));
    }

    @Transactional
    public ExampleData remove(boolean withDependents) {
        // These keep out new studies, reruns and rows, which could rest on what is about to go.
        locks.acquire(Expiring.LOCK);
        long revision = revisions.begin();
        ExampleData found = count();
        if (!jdbc.queryForList("select what from found where is_example is null")
                .isEmpty()) {
            throw new ProblemException(
                    ProblemType.CONFLICT,
                    "Examples were stored over other data, which would be lost with them. Correct those values instead, or restore a backup.");
        } else if (!found.dependents().isEmpty() && !withDependents) {
            throw new ProblemException(
                    ProblemType.CONFLICT,
                    "Later data rests on the examples (%s). To remove that too, add withDependents=true."
                            .formatted(found.dependents().stream()
                                    .map(it -> it.what() + ": " + it.count())
                                    .collect(Collectors.joining(", "))));
        }
        if (!found.examples().isEmpty() || !found.dependents().isEmpty()) {
            jdbc.execute(remove);
            // So that no kept answer is served again.
            revisions.publish(revision);
        }
        return found;
    }

    private List<ExampleCount> counts(boolean areExamples) {
        return jdbc.query(
                "select what, count(*) from found where is_example = ? group by what order by what",
                (row, number) -> new ExampleCount(row.getString(1), row.getInt(2)),
                areExamples);
    }

    private static String script(String name) {
        try {
            return new ClassPathResource("db/" + name).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
