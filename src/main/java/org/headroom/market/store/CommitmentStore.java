package org.headroom.market.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.platform.json.StoredForm;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The units of each clearing that came from a commitment. */
@Repository
public class CommitmentStore {

    private record Unrecovered(String name, BigDecimal dollars) {}

    private static final StoredForm<CommittableUnit[]> UNITS = StoredForm.of(CommittableUnit[].class);
    private static final StoredForm<Unrecovered[]> UNRECOVERED = StoredForm.of(Unrecovered[].class);

    private final JdbcClient jdbc;

    CommitmentStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void add(long clearing, CommitmentEngine.Committed committed) {
        jdbc.sql("insert into commitment (clearing, units, unrecovered) values (?, ?, ?)")
                .param(clearing)
                .param(UNITS.write(committed.terms().toArray(CommittableUnit[]::new)))
                .param(UNRECOVERED.write(committed.units().stream()
                        .map(unit -> new Unrecovered(unit.name(), unit.unrecoveredDollars()))
                        .toArray(Unrecovered[]::new)))
                .update();
    }

    /** None, if the clearing is not a commitment's. */
    public List<CommittableUnit> units(long clearing) {
        return column(clearing, "units").map(text -> List.of(UNITS.read(text))).orElse(List.of());
    }

    /** By unit. Empty if the clearing is not a commitment's. */
    public Optional<Map<String, BigDecimal>> unrecoveredDollars(long clearing) {
        return column(clearing, "unrecovered")
                .map(text -> Stream.of(UNRECOVERED.read(text))
                        .collect(Collectors.toMap(Unrecovered::name, Unrecovered::dollars)));
    }

    private Optional<String> column(long clearing, String name) {
        return jdbc.sql("select " + name + " from commitment where clearing = ?")
                .param(clearing)
                .query(String.class)
                .optional();
    }
}
