package org.headroom.capacity.service;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.headroom.adequacy.service.SystemService;
import org.headroom.adequacy.store.SystemVersion;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.search.LcrResult;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.platform.json.StoredForm;
import org.headroom.platform.study.Attempt;
import org.headroom.platform.study.StudyKind;
import org.headroom.platform.study.StudyResults;
import org.headroom.transmission.limit.ImportLimit;
import org.headroom.transmission.service.ImportLimitStudy;
import org.springframework.stereotype.Service;

/** The search for LCRs, as a kind of study. */
@Service
public class LcrStudy extends StudyKind<LcrRequest, LcrResult> {
    private final SystemService systems;

    private final StudyResults results;
    private final ImportLimitStudy importLimits;

    LcrStudy(SystemService systems, StudyResults results, ImportLimitStudy importLimits) {
        super("LCR", StoredForm.of(LcrRequest.class), StoredForm.of(LcrResult.class));
        this.results = results;
        this.importLimits = importLimits;
        this.systems = systems;
    }

    @Override
    public LcrRequest pin(LcrRequest asked) {
        SystemVersion version = systems.named(asked.system(), asked.systemVersion());
        LcrRequest pinned =
                asked.pinned(version.version(), Fields.map("localities", asked.localities(), this::withImportLimit));
        pinned.problem(systems.load(version));
        return pinned;
    }

    private Locality withImportLimit(Locality locality) {
        Locality.TransmissionSecurity security = locality.transmissionSecurity();
        if (security == null || security.importLimitStudy() == null) {
            return locality;
        }
        ImportLimit found = requireNonNull(
                results.succeeded("transmissionSecurity/importLimitStudy", security.importLimitStudy(), importLimits)
                        .result());
        double limitMw = found.importLimitMw();
        if (security.importLimitMw() != null && security.importLimitMw() != limitMw) {
            throw new InvalidValueException(
                    "transmissionSecurity/importLimitMw",
                    "That study found " + Quantities.plain(limitMw) + " MW. Give only one of the two.");
        }
        return locality.withFloor(security.withLimit(limitMw, security.importLimitStudy()), null);
    }

    @Override
    public Supplier<LcrResult> run(LcrRequest request, Attempt attempt) {
        LcrResult result = request.run(
                systems.get(request.system(), request.systemVersion()), attempt.cores(), attempt.progress());
        List<Warning> repeated =
                request.localities().stream().flatMap(this::importLimitWarnings).toList();
        return () -> result.withWarnings(repeated);
    }

    private Stream<Warning> importLimitWarnings(Locality locality) {
        Locality.TransmissionSecurity security = locality.transmissionSecurity();
        if (security == null || security.importLimitStudy() == null) {
            return Stream.empty();
        }
        // The limit itself was copied into the request, so a study that has since been removed stops nothing.
        return results.findResult(security.importLimitStudy(), importLimits).stream()
                .flatMap(limit -> limit.warningsToRepeat().stream())
                .map(warning -> warning.withDetail(
                        "The import limit study of " + locality.name() + " says: " + warning.detail()));
    }
}
