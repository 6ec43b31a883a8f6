package org.headroom.market.store;

import java.util.List;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.RuleSet;
import org.headroom.platform.json.StoredForm;

/** The market that a clearing was made from, under the version of the rules that it used. It is enough to make it again. */
record ClearingInputs(
        Market market,
        String rules,
        int rulesVersion,
        List<Resource> resources,
        List<ZonalInterface> interfaces,
        List<Interval> intervals) {

    static final StoredForm<ClearingInputs> FORM = StoredForm.of(ClearingInputs.class);

    static ClearingInputs of(MarketCase market, RuleSet rules) {
        return new ClearingInputs(
                market.market(),
                rules.name(),
                rules.version(),
                market.resources(),
                market.interfaces(),
                market.intervals());
    }

    MarketCase marketCase() {
        return new MarketCase(market, resources, interfaces, intervals);
    }
}
