package org.headroom.nyiso.bid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Numbered;
import org.headroom.grid.UnusedColumns;
import org.headroom.market.offer.ColdStart;
import org.headroom.market.offer.ResourceBatch;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.nyiso.layout.RowIssue;
import org.jspecify.annotations.Nullable;

/**
 * {@code ucdata}: masked commitment parameters, with no dates. Notification times are not read as start times: most units that offer
 * 10-minute reserve give none, and so do many that offer no reserve at all.
 */
public final class UcData implements Layout<UcData.Line> {
    /** What a start costs after so many hours offline. */
    public record Start(
            @Heading("Start Up bid Time ") @Nullable Double hours,
            @Heading("Start Up bid Cost ") double dollars) {}

    /** Read only so that its columns are known. */
    public record Notification(
            @Heading("Notification Hours To Start ") @Nullable
            String notice,

            @Heading("Notification Hours Off line ") @Nullable
            String offline) {}

    @UnusedColumns({"Max Stops per Day", "Start Up Notification", "Masked Bidder ID"})
    public record Line(
            @Heading("Masked Gen ID") String generator,
            @Heading("Min Run Time") double minUpHours,
            @Heading("Min Down Time") double minDownHours,

            @Numbered(ColdStart.MAX + 1) @Nullable List<Start> starts,

            @Numbered(6) @Nullable List<Notification> notifications) {}

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public boolean skipsUnreadableRows() {
        return true;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        Map<String, ResourceParameters> latest = new LinkedHashMap<>();
        return new LayoutReader<>(
                line -> {
                    if (latest.put(line.generator, parameters(line)) != null) {
                        content.count(RowIssue.REPEATED_GENERATOR, line::generator);
                    }
                    if (line.minUpHours % 1 != 0 || line.minDownHours % 1 != 0) {
                        content.count(RowIssue.PART_HOURS, line::generator);
                    }
                    ResourceBatch.requireRoomFor(latest.size());
                },
                () -> {
                    latest.values().forEach(content::add);
                    return NyisoFile.UCDATA;
                });
    }

    /** The first cost also stands for any shorter time offline than its own. */
    private static ResourceParameters parameters(Line line) {
        List<Start> starts = requireNonNullElse(line.starts, List.of());
        List<ColdStart> colder = new ArrayList<>();
        for (int i = 1; i < starts.size(); i++) {
            Double hours = starts.get(i).hours;
            if (hours == null) {
                throw new InvalidValueException(
                        "starts/" + i + "/hours", "A second or later start-up cost needs its time offline.");
            }
            colder.add(new ColdStart(hours, starts.get(i).dollars));
        }
        return new ResourceParameters(
                line.generator,
                null,
                null,
                null,
                null,
                null,
                null,
                (int) Math.ceil(line.minUpHours),
                (int) Math.ceil(line.minDownHours),
                starts.isEmpty() ? null : starts.get(0).dollars,
                colder,
                null,
                null,
                null,
                null,
                null);
    }
}
