package org.headroom.platform.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.headroom.platform.access.Caller;
import org.headroom.platform.problem.ProblemException;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RateLimitTest {
    private final RateLimit limit = new RateLimit(1);

    /** How many of 30 requests in a row pass. */
    private int passing(String caller, String path) {
        int[] passed = {0};
        for (int i = 0; i < 30; i++) {
            MockHttpServletRequest request = new MockHttpServletRequest("GET", path);
            request.setServletPath(path);
            MockHttpServletResponse response = new MockHttpServletResponse();
            Caller.as(caller, () -> {
                try {
                    limit.doFilter(request, response, new MockFilterChain());
                    passed[0]++;
                } catch (ProblemException refusal) {
                    assertThat(refusal.type().status()).isEqualTo(429);
                    assertThat(response.getHeader("Retry-After")).isEqualTo("1");
                } catch (ServletException | IOException e) {
                    throw new AssertionError(e);
                }
            });
        }
        return passed[0];
    }

    @Test
    void eachCallerHasTenSecondsWorthAndProbesAreFree() {
        assertThat(passing("job", "/api/v1/studies")).isBetween(10, 29);
        assertThat(passing("dashboard", "/api/v1/studies")).isBetween(10, 29);
        assertThat(passing("job", "/actuator/health")).isEqualTo(30);
    }
}
