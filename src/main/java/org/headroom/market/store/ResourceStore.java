package org.headroom.market.store;

import java.util.List;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.json.StoredForm;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** Resources' parameters are only ever added to. Each row is the whole of one resource's, as of one revision. */
@Repository
public class ResourceStore {
    private static final StoredForm<ResourceParameters> FORM = StoredForm.of(ResourceParameters.class);

    private final JdbcOperations jdbc;

    ResourceStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** In the order of their names. */
    public List<ResourceParameters> all(long revision) {
        return jdbc.query(
                "select distinct on (name) parameters from resource where revision <= ? order by name, revision desc",
                (row, number) -> FORM.read(row.getString(1)),
                revision);
    }

    public void append(List<ResourceParameters> resources, long revision) {
        BinaryCopy.into(
                jdbc,
                "resource",
                List.of("name", "revision", "parameters"),
                resources,
                (resource, row) -> row.text(resource.name()).bigint(revision).text(FORM.write(resource)));
    }
}
