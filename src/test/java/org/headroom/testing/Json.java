package org.headroom.testing;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.headroom.market.rules.Rules;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The service's own JSON rules, without the service, so that cases can be written as its users write them. */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Json() {}

    public static Rules shippedRules(String name) {
        return MAPPER.readValue(Rules.class.getResourceAsStream("/rule-sets/" + name + ".json"), Rules.class);
    }
}
