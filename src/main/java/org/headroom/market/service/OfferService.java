package org.headroom.market.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceBatch;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.store.OfferStaging;
import org.headroom.market.store.OfferStore;
import org.headroom.market.store.ResourceStore;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.service.Receipt;
import org.headroom.uncertainty.service.StoreResult;
import org.headroom.uncertainty.store.RevisionLog;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores and lists offers and the table of resources. */
@Service
public class OfferService {
    private final OfferStore offers;
    private final ResourceStore resources;
    private final RevisionLog revisions;

    OfferService(OfferStore offers, ResourceStore resources, RevisionLog revisions) {
        this.offers = offers;
        this.resources = resources;
        this.revisions = revisions;
    }

    @Transactional
    public Receipt store(Table<Offer> table) {
        OfferStaging staging = offers.staging();
        Table.Reading reading = table.forEach(staging::add);
        return Receipt.of(reading, staging.span(), store(staging));
    }

    /** For an upload that the caller reads itself, within its transaction. */
    public OfferStaging staging() {
        return offers.staging();
    }

    /** Whatever differs from the stored offers joins one new revision. */
    @Transactional(propagation = Propagation.MANDATORY)
    public StoreResult store(OfferStaging staging) {
        Optional<Warning> conflicts = Warning.naming(
                MarketWarningCode.LAST_ROW_KEPT,
                "resource(s) have different offers for one market and hour, of which the last was kept",
                staging.resourcesWithConflicts());
        Optional<Warning> similar = Warning.naming(
                MarketWarningCode.SIMILAR_NAMES,
                "names differ from another only in case, spacing or punctuation, and each counts as a resource of its own",
                Names.speltAlike(staging.resourcesInItsHours()));
        long revision = revisions.begin();
        Changes changes = staging.store(revision);
        if (changes.any()) {
            revisions.publishOnCommit(revision);
        }
        return new StoreResult(
                changes, Stream.concat(conflicts.stream(), similar.stream()).toList());
    }

    /** A row fills or replaces the values that it gives or, if asked, replaces the resource's row whole. */
    @Transactional
    public StoreResult store(ResourceBatch batch, boolean replaceWhole) {
        long revision = revisions.begin();
        Map<String, ResourceParameters> stored =
                resources.all(revision).stream().collect(Collectors.toMap(ResourceParameters::name, row -> row));
        List<ResourceParameters> changed = new ArrayList<>();
        Changes changes = Changes.NONE;
        for (ResourceParameters posted : batch.rows()) {
            ResourceParameters before = stored.get(posted.name());
            ResourceParameters after = before == null || replaceWhole ? posted : before.revisedBy(posted);
            changes = changes.count(before != null, !after.equals(before));
            if (!after.equals(before)) {
                changed.add(after);
            }
        }
        ResourceBatch.requireRoomFor(stored.size() + changes.added());
        resources.append(changed, revision);
        if (changes.any()) {
            revisions.publishOnCommit(revision);
        }
        return new StoreResult(changes, batch.warnings());
    }

    public Page<Offer> listOffers(
            Period period, @Nullable Market market, @Nullable String resource, @Nullable Instant asOf, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        return page.overTime(
                period, 1, revision, day -> offers.find(day, market, resource, revision), Offer::hourBeginning);
    }

    public Page<ResourceParameters> listResources(
            Predicate<ResourceParameters> wanted, @Nullable Instant asOf, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        return page.page(resources.all(revision).stream().filter(wanted), revision, row -> 0);
    }
}
