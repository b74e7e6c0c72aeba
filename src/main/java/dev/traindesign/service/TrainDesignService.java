package dev.traindesign.service;

import java.time.Clock;
import java.time.ZoneOffset;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** The service. There are no users, only keys, and errors are answered by {@code service.web}. */
@SpringBootApplication(
        proxyBeanMethods = false,
        exclude = {UserDetailsServiceAutoConfiguration.class, ErrorMvcAutoConfiguration.class})
@ConfigurationPropertiesScan
public class TrainDesignService {
    private static final Logger LOG = LoggerFactory.getLogger(TrainDesignService.class);

    TrainDesignService() {}

    /** Starts the service, and returns once it answers. Arguments are settings, such as {@code --server.port=9000}. */
    public static void serve(String... args) {
        SpringApplication.run(TrainDesignService.class, args);
    }

    /** In milliseconds, so that a time reads the same before and after it is stored. */
    @Bean
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        Environment environment = ready.getApplicationContext().getEnvironment();
        String address = environment.getProperty("server.address", "localhost");
        String host = address.contains(":") ? "[" + address + "]" : address;
        LOG.info(
                "Ready at http://{}:{}/ (the API is at /swagger-ui.html)",
                host,
                environment.getProperty("local.server.port"));
    }
}
