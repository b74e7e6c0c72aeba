package dev.traindesign.service.jobs.internal.callbacks;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Each setting is described in docs/operations.md.
 *
 * @param callbackSecret several while one replaces another
 */
@ConfigurationProperties("traindesign")
record CallbackSettings(
        @DefaultValue List<String> callbackUrls,
        @DefaultValue List<String> callbackSecret) {

    CallbackSettings {
        callbackUrls = given(callbackUrls);
        callbackSecret = given(callbackSecret);
    }

    private static List<String> given(List<String> values) {
        return values.stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Without the secrets, so that they never reach a log. */
    @Override
    public String toString() {
        return "CallbackSettings" + callbackUrls;
    }
}
