package org.headroom.market.store;

import java.util.List;
import java.util.Optional;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Versions of each rule set. They are read afresh for each request, so no instance can serve stale rules. */
@Repository
public class RuleSetStore {
    private final RuleSetRepository repository;
    private final Locks locks;
    private final JdbcClient jdbc;

    RuleSetStore(RuleSetRepository repository, Locks locks, JdbcClient jdbc) {
        this.jdbc = jdbc;
        this.repository = repository;
        this.locks = locks;
    }

    /** Stores the name's next version, unless the rules equal its newest. */
    @Transactional
    public RuleSet put(String name, Rules rules) {
        locks.acquire("rule set " + name);
        Optional<RuleSet> newest = find(name, null);
        if (newest.isPresent() && newest.get().rules().equals(rules)) {
            return newest.get();
        }
        return add(name, newest.map(RuleSet::version).orElse(0) + 1, rules);
    }

    /** Without JPA, so that a start need not wait for Hibernate. */
    public boolean has(String name, int version) {
        return jdbc.sql("select exists (select from rule_set where name = ? and version = ?)")
                .params(name, version)
                .query(Boolean.class)
                .single();
    }

    @Transactional
    public void putIfAbsent(String name, int version, Rules rules) {
        locks.acquire("rule set " + name);
        if (!has(name, version)) {
            add(name, version, rules);
        }
    }

    private RuleSet add(String name, int version, Rules rules) {
        RuleSet next = new RuleSet(name, version, Columns.now(), Caller.name(), rules);
        repository.saveAndFlush(new RuleSetEntity(next));
        return next;
    }

    /** That version, or the newest. */
    public Optional<RuleSet> find(String name, @Nullable Integer version) {
        return (version == null
                        ? repository.findFirstByIdNameOrderByIdVersionDesc(name)
                        : repository.findById(new RuleSetEntity.Key(name, version)))
                .map(RuleSetEntity::ruleSet);
    }

    /** Every version of every name, oldest first. */
    public List<RuleSet> all() {
        return repository.findAllByOrderByRecordedAtAscIdNameAsc().stream()
                .map(RuleSetEntity::ruleSet)
                .toList();
    }
}
