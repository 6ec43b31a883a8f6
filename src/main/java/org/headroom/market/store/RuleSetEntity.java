package org.headroom.market.store;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** One version of a rule set, with its rules as JSON. */
@Entity
@Immutable
@Table(name = "rule_set")
class RuleSetEntity {
    @Embeddable
    record Key(String name, int version) {}

    @EmbeddedId
    private Key id;

    private Instant recordedAt;
    private @Nullable String recordedBy;
    private String rules;

    @SuppressWarnings("NullAway.Init") // Hibernate fills the fields
    protected RuleSetEntity() {}

    RuleSetEntity(RuleSet ruleSet, JsonMapper json) {
        this.id = new Key(ruleSet.name(), ruleSet.version());
        this.recordedAt = ruleSet.recordedAt();
        this.recordedBy = ruleSet.recordedBy();
        this.rules = json.writeValueAsString(ruleSet.rules());
    }

    RuleSet ruleSet(JsonMapper json) {
        return new RuleSet(id.name, id.version, recordedAt, recordedBy, json.readValue(rules, Rules.class));
    }
}
