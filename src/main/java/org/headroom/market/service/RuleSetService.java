package org.headroom.market.service;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.Names;
import org.headroom.market.rules.RuleChanges;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.market.store.RuleSetStore;
import org.headroom.platform.problem.Catalogue;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Finds and stores rule sets, and keeps those that ship in the database. */
@Service
public class RuleSetService implements InitializingBean {
    private static final List<String> SHIPPED = List.of("2019", "2020", "2025");

    /** These ship as changes to an earlier set. */
    private static final List<String> DERIVED = List.of("2026", "pglib-uc");

    private static final Catalogue RULE_SETS =
            new Catalogue("rule set", "Use " + Names.list(SHIPPED) + " or one that GET /rule-sets lists.");

    private final RuleSetStore store;
    private final JsonMapper json;

    RuleSetService(RuleSetStore store, JsonMapper json) {
        this.store = store;
        this.json = json;
    }

    /** Every shipped version is stored, so that a version's number means the same in a new database as in an upgraded one. */
    @Override
    public void afterPropertiesSet() throws IOException {
        for (String name : SHIPPED) {
            if (!store.has(name, 1)) {
                store.putIfAbsent(name, 1, json.readValue(shipped(name).getContentAsByteArray(), Rules.class));
            }
            for (int version = 2; shipped(name + "." + version).exists(); version++) {
                if (!store.has(name, version)) {
                    store.putIfAbsent(
                            name, version, shippedChanges(name + "." + version).applyTo(get(name, version - 1)));
                }
            }
        }
        for (String name : DERIVED) {
            if (!store.has(name, 1)) {
                RuleChanges changes = shippedChanges(name);
                store.putIfAbsent(
                        name, 1, changes.applyTo(named("basedOn", changes.basedOn(), changes.basedOnVersion())));
            }
        }
    }

    private RuleChanges shippedChanges(String file) throws IOException {
        return json.readValue(shipped(file).getContentAsByteArray(), RuleChanges.class);
    }

    /** A first version is whole, and each later one is its changes to the one before. */
    private static ClassPathResource shipped(String file) {
        return new ClassPathResource("rule-sets/" + file + ".json");
    }

    public RuleSet put(String name, RuleChanges changes) {
        Names.requireSlug("name", name);
        if (SHIPPED.contains(name)) {
            throw new ProblemException(
                    ProblemType.CONFLICT,
                    "%1$s ships with Headroom and cannot be replaced. Use another name, with \"basedOn\": \"%1$s\"."
                            .formatted(name));
        }
        return store.put(name, changes.applyTo(named("basedOn", changes.basedOn(), changes.basedOnVersion())));
    }

    public RuleSet get(String name, @Nullable Integer version) {
        return find(name, version).orElseThrow(() -> RULE_SETS.notFound(name, version));
    }

    /** The rule set that a field of a request names, or the default. */
    public RuleSet named(String field, @Nullable String name, @Nullable Integer version) {
        String wanted = requireNonNullElse(name, RuleSet.DEFAULT);
        return find(wanted, version).orElseThrow(() -> RULE_SETS.unknown(field, wanted, version));
    }

    public List<RuleSet> all() {
        return store.all();
    }

    private Optional<RuleSet> find(String name, @Nullable Integer version) {
        return Names.isSlug(name) ? store.find(name, version) : Optional.empty();
    }
}
