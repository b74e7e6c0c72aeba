package dev.traindesign.service.access;

import dev.traindesign.service.web.ProblemJson;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

@Configuration(proxyBeanMethods = false)
class AccessConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(AccessConfiguration.class);
    private static final int SHORTEST_SAFE_KEY = 16;

    /** Health, the API docs and the page's files: none of them holds a user's data. */
    private static final String[] PUBLIC = {
        "/actuator/health/**",
        "/v3/api-docs/**",
        "/v3/api-docs.yaml",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/",
        "/index.html",
        "/favicon.ico",
        "/assets/**",
        "/webjars/**",
        "/examples/**"
    };

    /** Runs before any bean is made, so that a refusal comes before the database is touched. */
    @Bean
    static BeanFactoryPostProcessor accessCheck(Environment environment) {
        return beans -> {
            Binder binder = Binder.get(environment);
            binder.bindOrCreate("traindesign", AccessSettings.class)
                    .checkFor(binder.bindOrCreate("server", ServerProperties.class)
                            .getAddress());
        };
    }

    @Bean
    SecurityFilterChain access(HttpSecurity http, AccessSettings settings, ServerProperties server) {
        if (settings.apiKeys().stream().anyMatch(key -> key.length() < SHORTEST_SAFE_KEY)) {
            LOG.warn("An API key is short enough to guess. Make one with: openssl rand -hex 24");
        }
        return http
                // There are no cookies to forge a request with, and other sites' requests are refused outright.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.addHeaderWriter(new ContentPolicies())
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .addObjectPostProcessor(new HeadersFirst()))
                .addFilterAfter(
                        new OtherSitesFilter(AccessSettings.isLoopback(server.getAddress()), settings.allowedHosts()),
                        HeaderWriterFilter.class)
                .addFilterBefore(new ApiKeyFilter(settings.apiKeys()), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> {
                    if (settings.apiKeys().isEmpty()) {
                        requests.anyRequest().permitAll();
                    } else {
                        // An asynchronous dispatch finishes a request that was already let in.
                        requests.dispatcherTypeMatchers(DispatcherType.ASYNC).permitAll();
                        requests.requestMatchers(HttpMethod.GET, PUBLIC).permitAll();
                        requests.requestMatchers(HttpMethod.HEAD, PUBLIC).permitAll();
                        requests.anyRequest().authenticated();
                    }
                })
                .exceptionHandling(refusals ->
                        refusals.authenticationEntryPoint((request, response, cause) -> askForKey(request, response)))
                .build();
    }

    private static void askForKey(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String reason = request.getHeader(HttpHeaders.AUTHORIZATION) == null
                ? "This route needs an API key."
                : "The API key is not known.";
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        ProblemJson.of(401, reason + " Send one as \"Authorization: Bearer KEY\".", request)
                .send(response);
    }

    /** Left until the answer is committed, headers would be written by two threads at once where it is a stream. */
    private static final class HeadersFirst implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
