package org.headroom.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

class DecimalWriterProperties {
    private static final JsonMapper JACKSONS = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    private static final JsonMapper OURS =
            JACKSONS.rebuild().addModule(new MarketJsonModule()).build();

    @Property(seed = "1", tries = 20_000)
    void itWritesWhatJacksonWould(
            @ForAll @LongRange(min = -20_000_000_000_000L, max = 20_000_000_000_000L) long digits,
            @ForAll @IntRange(max = 9) int places) {
        double value = digits / Math.pow(10, places);
        List<Double> values = List.of(value, -value, Math.nextUp(value), value / 3, 1 / value);

        assertThat(new String(OURS.writeValueAsBytes(values), UTF_8)).isEqualTo(JACKSONS.writeValueAsString(values));
    }
}
