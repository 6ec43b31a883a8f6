package org.headroom.testing;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import org.headroom.market.rules.RuleChanges;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.platform.json.MarketJsonModule;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The service's own JSON rules, without the service, so that cases can be written as its users write them. */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new MarketJsonModule())
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Json() {}

    /** Its first version. */
    public static Rules shippedRules(String name) {
        RuleChanges changes =
                MAPPER.readValue(Rules.class.getResourceAsStream("/rule-sets/" + name + ".json"), RuleChanges.class);
        return changes.basedOn() == null
                ? MAPPER.convertValue(changes, Rules.class)
                : changes.applyTo(
                        new RuleSet(changes.basedOn(), 1, Instant.EPOCH, null, shippedRules(changes.basedOn())));
    }
}
