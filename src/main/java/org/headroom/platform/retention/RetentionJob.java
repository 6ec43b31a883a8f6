package org.headroom.platform.retention;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.headroom.platform.database.Locks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;

/** Runs hourly on every instance. Removing twice does no harm. */
@Service
@EnableScheduling
class RetentionJob {
    private static final Logger LOG = LoggerFactory.getLogger(RetentionJob.class);

    /** A retry under an idempotency key must still find its result. */
    private static final Duration SHORTEST = Duration.ofDays(7);

    private final Map<Expiring, Duration> periods = new LinkedHashMap<>();

    private final TransactionOperations transactions;
    private final Locks locks;

    RetentionJob(List<Expiring> stores, Environment environment, TransactionOperations transactions, Locks locks) {
        this.transactions = transactions;
        this.locks = locks;
        for (Expiring store : stores) {
            String setting = "headroom.retention." + store.holds();
            String text = environment.getProperty(setting, "");
            if (!text.isBlank()) {
                periods.put(store, period(setting, text));
            }
        }
    }

    private static Duration period(String setting, String text) {
        Duration period =
                text.matches("\\d{1,5}d?") ? DurationStyle.SIMPLE.parse(text, ChronoUnit.DAYS) : Duration.ZERO;
        if (period.compareTo(SHORTEST) < 0) {
            throw new FailureAnalyzedException(
                    setting + " is " + text + ".",
                    "Give at least " + SHORTEST.toDays() + " days, like 90d, or leave it out to keep all.");
        }
        return period;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void removeExpired() {
        periods.forEach((store, period) -> {
            int removed = transactions.execute(transaction -> {
                locks.acquire(Expiring.LOCK);
                return store.removeOlderThan(Instant.now().minus(period));
            });
            if (removed > 0) {
                LOG.info("Removed {} {} older than {} days", removed, store.holds(), period.toDays());
            }
        });
    }
}
