package org.headroom.platform.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class StoredFormTest {
    record Plant(String name, double capacityMw, @Nullable Zone zone) {}

    private static final StoredForm<Plant> THIRD_VERSION = StoredForm.of(Plant.class)
            .upgradedBy(first -> ((ObjectNode) first).set("capacityGw", ((ObjectNode) first).remove("size")))
            .upgradedBy(second -> ((ObjectNode) second)
                    .put(
                            "capacityMw",
                            1000 * ((ObjectNode) second).remove("capacityGw").doubleValue()));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"name\":\"Dam\",\"size\":2.5}",
                "{\"formVersion\":1,\"content\":{\"name\":\"Dam\",\"size\":2.5}}",
                "{\"formVersion\":2,\"content\":{\"name\":\"Dam\",\"capacityGw\":2.5}}",
                "{\"formVersion\":3,\"content\":{\"name\":\"Dam\",\"capacityMw\":2500}}"
            })
    void everyVersionIsReadAsTheNewest(String stored) {
        assertThat(THIRD_VERSION.read(stored)).isEqualTo(new Plant("Dam", 2500, null));
    }

    @Test
    void theNewestVersionIsWritten() {
        assertThat(THIRD_VERSION.write(new Plant("Dam", 2500, Zone.A)))
                .isEqualTo("{\"formVersion\":3,\"content\":{\"name\":\"Dam\",\"capacityMw\":2500.0,\"zone\":\"A\"}}");
    }

    @Test
    void whatCannotBeReadWholeIsNotRead() {
        assertThatThrownBy(() -> THIRD_VERSION.read("{\"formVersion\":4,\"content\":{}}"))
                .hasMessageContaining("A later release");
        assertThatThrownBy(() -> StoredForm.of(Plant.class).read("{\"name\":\"Dam\",\"capacityMw\":1,\"area\":\"A\"}"))
                .hasMessageContaining("area");
        assertThatThrownBy(() -> StoredForm.of(Plant.class).read("{\"capacityMw\":1}"))
                .hasMessageContaining("name");
    }
}
