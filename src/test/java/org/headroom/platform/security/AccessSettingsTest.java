package org.headroom.platform.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import java.util.stream.Stream;
import org.headroom.platform.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class AccessSettingsTest {
    private static final String KEY = "secret-0123456789abcdef";

    private static MockEnvironment environment(String settings) {
        MockEnvironment environment = new MockEnvironment().withProperty("server.address", "127.0.0.1");
        Stream.of(settings.replace("KEY", KEY).split(" "))
                .map(setting -> setting.split("=", 2))
                .forEach(pair -> environment.setProperty(pair[0], pair[1]));
        return environment;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server.address=0.0.0.0                                              | server.address is not loopback
            server.address=                                                     | server.address is not loopback
            server.address=::  spring.security.oauth2.resourceserver.jwt.issuer-uri= | server.address is not loopback
            management.server.port=9090                                         | management.server.address is not loopback
            headroom.access.keys=KEY                                            | lacks its role or its name
            headroom.access.keys.ops=KEY                                        | lacks its role or its name
            headroom.access.keys.read=KEY                                       | lacks its role or its name
            headroom.access.keys.read.ops=secret                                | ops is not 20 to 200
            headroom.access.keys.read.ops=KEY headroom.access.keys.write.ops=KEY | set twice
            headroom.access.allowed-origins=*                                   | not one origin
            """)
    void anUnsafeSettingStopsTheStartAndNoKeyIsQuoted(String settings, String cause) {
        FailureAnalyzedException refusal = catchThrowableOfType(
                FailureAnalyzedException.class, () -> AccessSettings.from(environment(settings.replace("  ", " "))));

        assertThat(refusal.analysis().getDescription()).contains(cause).doesNotContain("secret");
        assertThat(refusal).hasNoCause();
    }

    @Test
    void aKeyInTheEnvironmentAllowsAnyAddress() {
        MockEnvironment environment = environment("server.address=0.0.0.0");
        environment
                .getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource(
                        "systemEnvironment", Map.of("HEADROOM_ACCESS_KEYS_WRITE_NIGHTLY_JOB", KEY)));

        assertThat(AccessSettings.from(environment).keys().holderOf(KEY))
                .contains(new CredentialHolder("nightly.job", Role.WRITE));
    }
}
