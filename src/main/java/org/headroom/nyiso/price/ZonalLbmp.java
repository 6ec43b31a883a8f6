package org.headroom.nyiso.price;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedSeries;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.nyiso.layout.RowIssue;
import org.jspecify.annotations.Nullable;

/** {@code damlbmp_zone} and {@code realtime_zone}: zonal LBMPs. They have the same columns, so the stamps and the name tell them apart. */
public final class ZonalLbmp implements Layout<ZonalLbmp.Line> {
    private static final Set<String> PROXY_BUSES = Set.of("hq", "npx", "oh", "pjm");

    /** Files before July 2016 have the last heading cut short. */
    public record Line(
            @Heading("Time Stamp") LocalDateTime stamp,
            @Nullable EasternTime timeZone,
            String name,
            @Nullable String ptid,
            @Heading("LBMP ($/MWHr)") double lbmp,
            @Heading("Marginal Cost Losses ($/MWHr)") double losses,

            @Heading({"Marginal Cost Congestion ($/MWHr)", "Marginal Cost Congestion ($/MWH"})
            double congestion) {

        public Line {
            Quantities.requireSignedPrice("lbmp", lbmp);
            Quantities.requireSignedPrice("losses", losses);
            Quantities.requireSignedPrice("congestion", congestion);
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        PriceFileReader reader = new PriceFileReader(PostedSeries.ENERGY, content);
        return new LayoutReader<>(line -> add(line, reader, content), () -> finish(reader, content));
    }

    private static void add(Line line, PriceFileReader reader, FileContent content) {
        if (PROXY_BUSES.contains(Names.key(line.name))) {
            content.count(RowIssue.PROXY_BUS, () -> line.name + " at " + line.stamp);
            return;
        }
        reader.add(new Quote(
                line.stamp,
                line.timeZone,
                Names.parse(Zone.class, "name", line.name),
                Map.of(
                        PostedFigure.LBMP,
                        line.lbmp,
                        PostedFigure.LOSSES,
                        line.losses,
                        PostedFigure.CONGESTION,
                        line.congestion),
                Quote.FIRST_VERSION));
    }

    private static NyisoFile finish(PriceFileReader reader, FileContent content) {
        String name = content.nameKey();
        boolean hourly = reader.isHourly();
        if (name.contains("rtlbmp")) {
            throw new InvalidValueException(
                    "",
                    "rtlbmp holds hourly averages of real-time LBMPs, which are not read. Send realtime_zone, which has each interval.");
        } else if (name.contains("damlbmp") && !hourly) {
            throw new InvalidValueException(
                    "",
                    "The file's name says day-ahead, but some of its stamps are not on the hour. Send it as NYISO published it.");
        } else if (!hourly || name.contains("realtime") || name.contains("hamlbmp")) {
            return reader.finish(NyisoFile.REALTIME_ZONE, Market.REAL_TIME);
        } else if (!name.contains("damlbmp")) {
            content.warn(
                    new Warning(
                            NyisoWarningCode.ASSUMED_DAY_AHEAD,
                            "These hourly LBMPs were stored as day-ahead. NYISO's hourly real-time averages look the same, so send files under NYISO's names to have that checked."));
        }
        return reader.finish(NyisoFile.DAMLBMP_ZONE, Market.DAY_AHEAD);
    }
}
