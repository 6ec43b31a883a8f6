package org.headroom.market.web;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.report.ChangeRow;
import org.headroom.market.report.DemandStepRow;
import org.headroom.market.rules.DemandCurves;
import org.headroom.market.service.ClearingLists;
import org.headroom.market.service.ClearingRequest;
import org.headroom.market.service.ClearingService;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.StoredClearing;
import org.headroom.platform.http.Routes;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Energy, regulation and reserves, cleared together and stored. */
@RestController
@Tag(name = "Clearings")
class ClearingController {
    /**
     * The rules to clear the same market under.
     *
     * @param rules The name of a rule set.
     * @param rulesVersion The rule set's version. By default the newest.
     */
    record RerunRequest(String rules, @Nullable Integer rulesVersion) {}

    /**
     * A rerun, which is itself a stored clearing, and what it changed.
     *
     * @param id The new clearing's id.
     * @param rerunOf The original's id.
     * @param rules The name of the rule set that it was cleared under.
     * @param rulesVersion The rule set's version.
     * @param warnings Load that was shed, and inputs that had no effect.
     * @param changes Each price, shortage and schedule that differs, by interval.
     * @param nextCursor Present when there are more changes, for GET /clearings/{id}/changes.
     */
    record Rerun(
            UUID id,
            UUID rerunOf,
            String rules,
            int rulesVersion,
            List<Warning> warnings,
            List<ChangeRow> changes,
            @Nullable String nextCursor) {}

    private final ClearingService clearings;
    private final ClearingLists lists;

    ClearingController(ClearingService clearings, ClearingLists lists) {
        this.clearings = clearings;
        this.lists = lists;
    }

    /**
     * Clear a market. One linear program for each interval gives the schedules, and its duals the prices. A shortage is a
     * result, not an error.
     *
     * @param schedules Whether the answer has the schedules. They are stored either way.
     * @return The stored clearing.
     */
    @PostMapping("/clearings")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Clearing> clearMarket(
            @RequestBody ClearingRequest request,
            @RequestParam(defaultValue = "true") boolean schedules,
            IdempotencyKey key) {
        StoredClearing stored = once(key, request, () -> clearings.clear(request));
        return created(stored).body(Clearing.of(stored, schedules));
    }

    /**
     * Rerun a clearing under other rules. Offers, load and uncertainty MW stay as they were. Targets that were left to the
     * rule set follow the new one.
     *
     * @param id The clearing's id.
     * @return The rerun and its changes.
     */
    @PostMapping("/clearings/{id}/reruns")
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Rerun> rerunClearing(@PathVariable UUID id, @RequestBody RerunRequest request, IdempotencyKey key) {
        StoredClearing stored = once(key, request, () -> clearings.rerun(id, request.rules, request.rulesVersion));
        ClearingSummary rerun = stored.summary();
        Page<ChangeRow> changes = lists.changes(rerun.id(), any -> true, PageQuery.FIRST);
        return created(stored)
                .body(new Rerun(
                        rerun.id(),
                        id,
                        rerun.rules(),
                        rerun.rulesVersion(),
                        stored.cleared().warnings(),
                        changes.items(),
                        changes.nextCursor()));
    }

    /**
     * Get a clearing.
     *
     * @param id The clearing's id.
     * @param schedules Whether the answer has the schedules.
     * @return The clearing, as its POST gave it.
     */
    @GetMapping("/clearings/{id}")
    Clearing getClearing(@PathVariable UUID id, @RequestParam(defaultValue = "true") boolean schedules) {
        return Clearing.of(clearings.get(id), schedules);
    }

    /**
     * Get what a clearing was made from. The rule set's version and any stored uncertainty MW are filled in, so posting the answer gives the same result.
     *
     * @param id The clearing's id.
     * @return The request.
     */
    @GetMapping("/clearings/{id}/request")
    ClearingRequest getClearingRequest(@PathVariable UUID id) {
        return clearings.request(id);
    }

    /**
     * List the demand curves that one interval was cleared against. Rows come by region, product and rising quantity.
     *
     * @param id The clearing's id.
     * @param at A moment in the interval: an instant with its offset, or epoch milliseconds.
     * @return Every step of every reserve curve.
     */
    @GetMapping("/clearings/{id}/demand-curves")
    Page<DemandStepRow> listClearingDemandCurves(
            @PathVariable UUID id, @RequestParam @Parameter(example = "2026-07-15T17:00:00-04:00") String at) {
        DemandCurves curves = clearings.demandCurves(id, requireNonNull(PeriodQuery.moment("at", at)));
        return Page.whole(DemandStepRow.of(curves), curves.warnings());
    }

    /**
     * List clearings. Gives the clearings with an interval in the period, oldest first.
     *
     * @param market Only this market's.
     * @return A page of rows.
     */
    @GetMapping("/clearings")
    Page<ClearingSummary> listClearings(
            @ParameterObject OptionalPeriodQuery period,
            @RequestParam(required = false) @Nullable Market market,
            @ParameterObject PageQuery page) {
        return lists.clearings(period.period(), market, page);
    }

    /**
     * List what a rerun changed. Rows come by interval: prices, then shortages, then schedules.
     *
     * @param id The rerun's id.
     * @param kind Only these kinds of change. Repeat it for several.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/changes")
    Page<ChangeRow> listChanges(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable List<ChangeRow.Kind> kind,
            @ParameterObject PageQuery page) {
        return lists.changes(id, row -> Filters.allow(kind, row.kind()), page);
    }

    private StoredClearing once(IdempotencyKey key, Object request, Supplier<StoredClearing> work) {
        return key.onceById(() -> request, work, stored -> stored.summary().id(), clearings::get);
    }

    private static ResponseEntity.BodyBuilder created(StoredClearing stored) {
        return ResponseEntity.created(
                Routes.location("/clearings/" + stored.summary().id()));
    }
}
