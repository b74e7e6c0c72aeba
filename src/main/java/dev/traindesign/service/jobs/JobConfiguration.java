package dev.traindesign.service.jobs;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobSettings.class)
class JobConfiguration {

    @Bean
    Capacity capacity(JobSettings settings) {
        return new Capacity(settings.coresAllowed(), settings.searchHeapBytes());
    }
}
