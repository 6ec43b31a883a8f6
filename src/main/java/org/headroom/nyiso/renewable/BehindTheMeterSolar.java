package org.headroom.nyiso.renewable;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.BehindTheMeterHour;
import org.headroom.nyiso.layout.ClockTimes;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code btmdaforecast} and {@code BTMEstimatedActual}. They have the same columns, so only the name tells them apart. */
public final class BehindTheMeterSolar implements Layout<BehindTheMeterSolar.Line> {

    public record Line(
            LocalDateTime timeStamp,
            @Nullable EasternTime timeZone,
            String zoneName,
            @Heading("MW Value") double mw) {
        public Line {
            Quantities.requireSignedMw("mw", mw);
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        ClockTimes times = new ClockTimes(content);
        NavigableMap<Instant, Double> statewide = new TreeMap<>();
        return new LayoutReader<>(
                line -> {
                    if (line.zoneName.equalsIgnoreCase("SYSTEM")) {
                        times.place("timeStamp", line.timeStamp, line.timeZone, line.zoneName)
                                .ifPresent(hour -> {
                                    MarketClock.requireHourBeginning("timeStamp", hour);
                                    statewide.put(hour, line.mw);
                                });
                    }
                },
                () -> finish(statewide, content));
    }

    private static NyisoFile finish(Map<Instant, Double> statewide, FileContent content) {
        boolean forecast = content.nameKey().contains(Names.key(NyisoFile.BTMDAFORECAST.name()));
        boolean actual = content.nameKey().contains(Names.key(NyisoFile.BTM_ESTIMATED_ACTUAL.name()));
        String already =
                "This is behind-the-meter solar, which net load already includes. It is not SOLAR, and enters no requirement. ";
        if (statewide.isEmpty() || forecast == actual) {
            content.warn(
                    new Warning(
                            NyisoWarningCode.BEHIND_THE_METER_SOLAR,
                            already
                                    + "Nothing was stored, as that needs the SYSTEM rows and NYISO's file name, which says whether they are forecast or actual."));
            return NyisoFile.BEHIND_THE_METER_SOLAR;
        }
        statewide.forEach(
                (hour, mw) -> content.add(new BehindTheMeterHour(hour, forecast ? mw : null, actual ? mw : null)));
        content.warn(new Warning(
                NyisoWarningCode.BEHIND_THE_METER_SOLAR, already + "GET /behind-the-meter-solar lists it."));
        return forecast ? NyisoFile.BTMDAFORECAST : NyisoFile.BTM_ESTIMATED_ACTUAL;
    }
}
