package org.headroom.market.store;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.platform.json.StoredForm;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One version of a rule set, with its rules as JSON. */
@Entity
@Immutable
@Table(name = "rule_set")
final class RuleSetEntity {
    private static final StoredForm<Rules> RULES = StoredForm.of(Rules.class);

    @Embeddable
    record Key(String name, int version) {}

    @EmbeddedId
    private Key id;

    private Instant recordedAt;
    private @Nullable String recordedBy;
    private String rules;

    @SuppressWarnings("NullAway.Init") // Hibernate fills the fields
    RuleSetEntity() {}

    RuleSetEntity(RuleSet ruleSet) {
        this.id = new Key(ruleSet.name(), ruleSet.version());
        this.recordedAt = ruleSet.recordedAt();
        this.recordedBy = ruleSet.recordedBy();
        this.rules = RULES.write(ruleSet.rules());
    }

    RuleSet ruleSet() {
        return new RuleSet(id.name, id.version, recordedAt, recordedBy, RULES.read(rules));
    }
}
