package org.headroom.platform.study;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Long work, of any kind. */
@RestController
@Tag(name = "Studies")
class StudyController {
    private final Studies studies;

    StudyController(Studies studies) {
        this.studies = studies;
    }

    /**
     * Get a study.
     *
     * @param id The study's id.
     * @param prefer With wait=N, answer when the study ends or after N seconds, at most 600.
     * @return The study, with its result if it has one.
     */
    @GetMapping("/studies/{id}")
    Study<?, ?> getStudy(
            @PathVariable UUID id, @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer) {
        return studies.get(id, Prefer.waitIn(prefer));
    }

    /**
     * List studies. The oldest come first.
     *
     * @param kind Only this kind, such as ADEQUACY.
     * @param status Only those with this status.
     * @param partOf The id of a study whose parts to list. Otherwise parts are left out.
     * @return A page of rows.
     */
    @GetMapping("/studies")
    Page<StudySummary> listStudies(
            @RequestParam(required = false) @Nullable String kind,
            @RequestParam(required = false) @Nullable StudyStatus status,
            @RequestParam(required = false) @Nullable UUID partOf,
            @ParameterObject PageQuery page) {
        return studies.list(kind, status, partOf, page);
    }

    /**
     * Cancel a study, and its parts. The study stays in the list. Cancelling it again changes nothing, and one that has already ended is a 409.
     *
     * @param id The study's id.
     * @return The cancelled study.
     */
    @PostMapping("/studies/{id}/cancel")
    @Needs(Role.WRITE)
    Study<?, ?> cancelStudy(@PathVariable UUID id) {
        return studies.cancel(id);
    }
}
