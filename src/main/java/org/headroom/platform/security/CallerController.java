package org.headroom.platform.security;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.access.Caller;
import org.headroom.platform.access.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Who Headroom takes a caller to be. */
@RestController
@Tag(name = "Access")
class CallerController {
    /**
     * A caller.
     *
     * @param name The name of its API key, the subject of its token, or anonymous where access is open.
     * @param role The most that it may do.
     */
    record Identity(String name, Role role) {}

    /**
     * Check a key or token. Tells a job its role before it has stored anything.
     *
     * @return The caller.
     */
    @GetMapping("/caller")
    Identity getCaller() {
        return new Identity(requireNonNull(Caller.name()), Caller.role());
    }
}
