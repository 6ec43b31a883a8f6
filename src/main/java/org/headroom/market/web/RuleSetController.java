package org.headroom.market.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.stream.Stream;
import org.headroom.market.rules.RuleChanges;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.service.RuleSetService;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The demand curves, default targets and other figures that markets are cleared under. */
@RestController
@Tag(name = "Rule sets")
class RuleSetController {
    /**
     * One version of a rule set, without its figures.
     *
     * @param name The name that requests use.
     * @param version Counts from 1 for each name.
     * @param recordedAt When this version was stored.
     * @param description What these rules are.
     * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
     */
    record RuleSetSummary(
            String name,
            int version,
            Instant recordedAt,
            String description,
            @Nullable String recordedBy) {}

    private final RuleSetService ruleSets;

    RuleSetController(RuleSetService ruleSets) {
        this.ruleSets = ruleSets;
    }

    /**
     * List rule sets. Every version is given, oldest first.
     *
     * @return A page of rows.
     */
    @GetMapping("/rule-sets")
    Page<RuleSetSummary> listRuleSets(@ParameterObject PageQuery page) {
        Stream<RuleSetSummary> rows = ruleSets.all().stream()
                .map(it -> new RuleSetSummary(
                        it.name(), it.version(), it.recordedAt(), it.rules().description(), it.recordedBy()));
        return page.page(rows, PageQuery.NO_SNAPSHOT, row -> row.recordedAt().toEpochMilli());
    }

    /**
     * Get a rule set. 2019, 2020 and 2025 ship with the service.
     *
     * @param name The rule set's name.
     * @param version By default, the newest.
     * @return The version.
     */
    @GetMapping("/rule-sets/{name}")
    RuleSet getRuleSet(
            @PathVariable @Parameter(example = "2025") String name,
            @RequestParam(required = false) @Nullable Integer version) {
        return ruleSets.get(name, version);
    }

    /**
     * Store a rule set of your own. The rule set is a copy of another with your changes, and becomes the name's newest version unless
     * it equals that.
     *
     * @param name Up to 64 letters, digits, dots, dashes and underscores.
     * @return The name's newest version.
     */
    @PutMapping("/rule-sets/{name}")
    @Needs(Role.ADMINISTER)
    RuleSet putRuleSet(
            @PathVariable @Parameter(example = "higher-steps") String name,
            @RequestBody RuleChanges changes,
            IdempotencyKey key) {
        return key.once(() -> changes, RuleSet.class, () -> ruleSets.put(name, changes));
    }
}
