package org.headroom.market.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.headroom.host.VisualCppRuntime;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.rules.Rules;
import org.headroom.solver.SolverLibraries;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Loads the solver once the service is up, and clears an example until a real market comes. The first clearing is then quicker, and a fault shows before it is needed. */
@Service
class SolverWarmUp {
    private static final Logger LOG = LoggerFactory.getLogger(SolverWarmUp.class);

    /** Enough for the JIT compiler to have seen the engine, in a few seconds of one core. */
    private static final int ROUNDS = 12;

    private final ClearingService clearings;
    private final RuleSetService ruleSets;
    private final JsonMapper json;

    SolverWarmUp(ClearingService clearings, RuleSetService ruleSets, JsonMapper json) {
        this.clearings = clearings;
        this.ruleSets = ruleSets;
        this.json = json;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Optional<String> risk = VisualCppRuntime.warningFor(Path.of(System.getProperty("java.home")));
        if (risk.isPresent()) {
            LOG.warn("{}", risk.get());
            return;
        }
        Thread thread = new Thread(this::warmUp, "solver-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void warmUp() {
        try {
            SolverLibraries.load();
        } catch (IllegalStateException e) {
            LOG.error("No market can be cleared. {}", e.getMessage(), e.getCause());
            return;
        }
        try {
            byte[] example = new ClassPathResource("static/examples/synthetic-real-time.json").getContentAsByteArray();
            Rules rules = ruleSets.get(RuleSet.DEFAULT, null).rules();
            for (int round = 0; round < ROUNDS && !clearings.hasBeenUsed(); round++) {
                MarketCase market =
                        json.readValue(example, ClearingRequest.class).marketCase();
                json.writeValueAsBytes(ClearingEngine.clear(market, rules, Runnable::run).intervals().stream()
                        .map(ClearedInterval::outcome)
                        .toList());
            }
        } catch (IOException | RuntimeException e) {
            LOG.warn("The solver was not warmed up. {}", e.toString());
        }
    }
}
