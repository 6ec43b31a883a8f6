package org.headroom.nyiso.web;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.Period;
import org.headroom.market.MarketProduct;
import org.headroom.nyiso.replay.PricePair;
import org.headroom.nyiso.service.ReplayPrices;
import org.headroom.nyiso.service.ReplayRequest;
import org.headroom.nyiso.service.ReplayResult;
import org.headroom.nyiso.service.ReplayStudy;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.study.Prefer;
import org.headroom.platform.study.Studies;
import org.headroom.platform.study.Study;
import org.headroom.platform.study.StudyResults;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Replays of NYISO's day-ahead market from its masked offers. */
@RestController
@Tag(name = "Replays")
class ReplayStudyController {
    private final Studies studies;
    private final StudyResults results;
    private final ReplayStudy replay;
    private final ReplayPrices prices;

    ReplayStudyController(Studies studies, StudyResults results, ReplayStudy replay, ReplayPrices prices) {
        this.studies = studies;
        this.results = results;
        this.replay = replay;
        this.prices = prices;
    }

    /**
     * Start a replay. Commits and clears each day from the stored offers and load forecast, and scores the prices against any posted ones.
     *
     * @param prefer With wait=N, answer 200 if the study ends within N seconds, at most 600.
     * @return The study, which has its result once it has succeeded.
     */
    @PostMapping("/replay-studies")
    ResponseEntity<Study<ReplayRequest, ReplayResult>> startReplayStudy(
            @RequestBody ReplayRequest request,
            @RequestHeader(name = Prefer.HEADER, required = false) @Nullable String prefer,
            IdempotencyKey key) {
        return studies.submit(replay, request, key, prefer);
    }

    /**
     * List a replay's hourly prices. Each cleared price is beside the posted one that is stored now. Rows come by hour and product.
     *
     * @param id The id of a replay that has succeeded.
     * @param product Only these products. Repeat it for several.
     * @return A page of rows.
     */
    @GetMapping("/replay-studies/{id}/hours")
    Page<PricePair> listReplayHours(
            @PathVariable UUID id,
            @ParameterObject OptionalPeriodQuery period,
            @RequestParam(required = false) @Nullable List<MarketProduct> product,
            @ParameterObject PageQuery page) {
        Period wanted = period.period().wholeHours();
        Study<ReplayRequest, ReplayResult> study = results.atPath(id, replay);
        return page.page(
                prices.pairs(study.request(), requireNonNull(study.result()).clearings()).stream()
                        .filter(pair -> wanted.contains(pair.hourBeginning()) && Filters.allow(product, pair.product()))
                        .toList());
    }
}
