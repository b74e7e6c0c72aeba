package dev.traindesign.service.jobs;

import dev.traindesign.service.jobs.internal.http.JobMessageConverter;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobSettings.class)
class JobConfiguration {

    @Bean
    Capacity capacity(ResourceAllocator allocator) {
        return new Capacity(allocator);
    }

    @Bean
    ResourceAllocator resourceAllocator(JobSettings settings) {
        return new ResourceAllocator(settings.coresAllowed(), settings.searchHeapBytes());
    }

    @Bean
    ServerHttpMessageConvertersCustomizer jobWriter(JsonMapper mapper) {
        return converters -> converters.addCustomConverter(new JobMessageConverter(mapper));
    }
}
