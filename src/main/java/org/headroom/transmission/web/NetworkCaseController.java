package org.headroom.transmission.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.table.Upload;
import org.headroom.transmission.network.CaseBranch;
import org.headroom.transmission.network.NetworkCase;
import org.headroom.transmission.service.NetworkCaseService;
import org.headroom.transmission.store.CaseVersion;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Power flow cases for studies to run on, kept as versions that never change. */
@RestController
@Tag(name = "Import limits")
class NetworkCaseController {
    private final NetworkCaseService cases;

    NetworkCaseController(NetworkCaseService cases) {
        this.cases = cases;
    }

    /**
     * Store a power flow case. The case is a PSS/E RAW file of version 30 to 35 or a MATPOWER .m file, of up to 128 MB and a sixteenth of the heap, and becomes the name's newest version unless it equals that.
     *
     * @param name Up to 64 letters, digits, dots, dashes and underscores.
     * @return The name's newest version.
     */
    @PutMapping("/network-cases/{name}")
    CaseVersion putNetworkCase(
            @PathVariable @Parameter(example = "four-buses") String name, Upload upload, IdempotencyKey key) {
        return key.once(upload::digest, CaseVersion.class, () -> cases.put(name, upload));
    }

    /**
     * List power flow cases. Every version is given, oldest first.
     *
     * @return A page of rows.
     */
    @GetMapping("/network-cases")
    Page<CaseVersion> listNetworkCases(@ParameterObject PageQuery page) {
        return page.page(cases.all());
    }

    /**
     * Get a power flow case. Gives the version and its size, as PUT did.
     *
     * @param name The case's name.
     * @param version By default, the newest.
     * @return The version.
     */
    @GetMapping("/network-cases/{name}")
    CaseVersion getNetworkCase(
            @PathVariable @Parameter(example = "four-buses") String name,
            @RequestParam(required = false) @Nullable Integer version) {
        return cases.stored(name, version);
    }

    /**
     * List a case's branches. Gives the names by which a study refers to branches.
     *
     * @param name The case's name.
     * @param version By default, the newest.
     * @return A page of rows.
     */
    @GetMapping("/network-cases/{name}/branches")
    Page<CaseBranch> listCaseBranches(
            @PathVariable @Parameter(example = "four-buses") String name,
            @RequestParam(required = false) @Nullable Integer version,
            @ParameterObject PageQuery page) {
        return page.ofVersion(
                () -> cases.stored(name, version).version(),
                pinned -> cases.load(cases.stored(name, pinned)).branches().stream()
                        .map(NetworkCase.Branch::listed));
    }
}
