package org.headroom.capacity;

import org.headroom.adequacy.system.PowerSystem;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import tools.jackson.databind.node.ObjectNode;

/** The reference system and study for 2018. Its localities are G-J, J and K, in that order. */
final class NewYork {
    private NewYork() {}

    static PowerSystem system() {
        return Json.MAPPER.readValue(ReferenceData.file("new-york-2018/system.json"), PowerSystem.class);
    }

    static ObjectNode study() {
        return (ObjectNode) Json.MAPPER.readTree(ReferenceData.file("new-york-2018/lcr-study.json"));
    }
}
