package org.headroom.examples.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.examples.store.ExampleData;
import org.headroom.examples.store.ExampleStore;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What was stored with the header Headroom-Example: true, as the console's examples are. */
@RestController
@Tag(name = "Examples")
class ExampleController {
    private final ExampleStore examples;

    ExampleController(ExampleStore examples) {
        this.examples = examples;
    }

    /**
     * Count the example data. Example data is whatever was stored with the header Headroom-Example: true.
     *
     * @return The examples, and what has since been built on them.
     */
    @GetMapping("/examples")
    ExampleData getExamples() {
        return examples.count();
    }

    /**
     * Remove the example data for good, past states included. If anything has been built on it the answer is 409, unless that may go too. All else stays.
     *
     * @param withDependents Whether to remove what has been built on the examples too. By default false.
     * @return What was removed.
     */
    @DeleteMapping("/examples")
    @Needs(Role.ADMINISTER)
    ExampleData removeExamples(@RequestParam(defaultValue = "false") boolean withDependents, IdempotencyKey key) {
        return key.once(() -> "", ExampleData.class, () -> examples.remove(withDependents));
    }
}
