package org.headroom;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
public final class HeadroomApplication {
    private HeadroomApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(HeadroomApplication.class, args);
    }
}
