package org.headroom.nyiso.price;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.FileContent;

/**
 * NYISO's 15-minute and hour-ahead prices come in the same columns as its five-minute ones, and the current day's file ends with them.
 * They settle nothing, so they must never take the place of five-minute prices.
 */
final class AdvisoryPrices {
    private static final Duration QUARTER = Duration.ofMinutes(15);
    private static final Pattern NAMES = Pattern.compile("(hamasp|hamlbmp|rtcasp|rtclbmp)");

    private AdvisoryPrices() {}

    /** Removes their stamps from a real-time file's, with a warning, and refuses a file that has nothing else. */
    static void removeFrom(NavigableSet<Instant> stamps, FileContent content) {
        List<Instant> advisory =
                stamps.stream().filter(stamp -> isAdvisory(stamp, stamps)).toList();
        if (NAMES.matcher(content.nameKey()).find()
                || (!advisory.isEmpty()
                        && stamps.stream().allMatch(AdvisoryPrices::isOnQuarter)
                        && advisory.size() >= stamps.size() / 2)) {
            throw new InvalidValueException(
                    "",
                    "These are hour-ahead or 15-minute prices, which are not read, so that they cannot replace five-minute ones. Send rtasp or realtime_zone.");
        }
        for (Instant stamp : advisory) {
            stamps.remove(stamp);
            content.warn(
                    NyisoWarningCode.FIFTEEN_MINUTE_PRICES,
                    "Stamps come every 15 minutes in %s. Those are look-ahead prices, and were left out.",
                    MarketClock.hourOf(stamp.minusSeconds(1)));
        }
    }

    /** Five-minute prices do skip a quarter of an hour now and then, and go on afterwards. These lead only to more of their kind, or to the end. */
    private static boolean isAdvisory(Instant stamp, NavigableSet<Instant> stamps) {
        Instant before = stamps.lower(stamp);
        Instant after = stamps.higher(stamp);
        if (!isOnQuarter(stamp) || before == null || !before.isBefore(stamp.minus(Duration.ofMinutes(5)))) {
            return false;
        }
        boolean followsQuarter = before.equals(stamp.minus(QUARTER));
        return stamp.plus(QUARTER).equals(after)
                || (followsQuarter && (after == null || before.minus(QUARTER).equals(stamps.lower(before))));
    }

    private static boolean isOnQuarter(Instant stamp) {
        return stamp.getEpochSecond() % QUARTER.toSeconds() == 0;
    }
}
