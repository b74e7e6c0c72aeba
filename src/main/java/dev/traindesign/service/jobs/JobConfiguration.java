package dev.traindesign.service.jobs;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobSettings.class)
class JobConfiguration {

    @Bean
    Capacity capacity(JobSettings settings) {
        return new Capacity(settings.coresAllowed(), settings.searchHeapBytes());
    }

    @Bean
    ServerHttpMessageConvertersCustomizer jobWriter(JsonMapper mapper) {
        return converters -> converters.addCustomConverter(new JobWriter(mapper));
    }
}
