package org.headroom.examples.store;

import java.util.List;

/**
 * How much example data there is.
 *
 * @param examples What was stored as an example. Empty if nothing was.
 * @param dependents What was stored later and rests on the examples: changes to their hours, statistics of their years, later versions of their
 *     systems and cases, and the clearings and studies that used any of these.
 */
public record ExampleData(List<ExampleCount> examples, List<ExampleCount> dependents) {

    /**
     * One kind of data.
     *
     * @param what The kind, in words, such as studies.
     * @param count How many there are.
     */
    public record ExampleCount(String what, int count) {}
}
