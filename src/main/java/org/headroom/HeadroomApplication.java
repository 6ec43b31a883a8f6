package org.headroom;

import java.time.ZoneOffset;
import java.util.TimeZone;
import org.headroom.host.TemporaryFolder;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
// Calculations hold no beans, and reading their classes would slow the start.
@SpringBootApplication(
        proxyBeanMethods = false,
        scanBasePackages = {
            "org.headroom.platform",
            "org.headroom.*.web",
            "org.headroom.*.service",
            "org.headroom.*.store"
        })
@AutoConfigurationPackage(basePackages = "org.headroom.*.store")
public final class HeadroomApplication {

    private HeadroomApplication() {}

    public static void main(String[] args) {
        // The driver sends this at each login, and a server refuses a name that it does not know, such as US/Eastern.
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
        // For the libraries that unpack native code of their own.
        System.setProperty("java.io.tmpdir", TemporaryFolder.ofThisRun().path().toString());
        // These run once the last request has ended.
        SpringApplication.getShutdownHandlers()
                .add(() -> TemporaryFolder.ofThisRun().close());
        SpringApplication.run(HeadroomApplication.class, args);
    }
}
