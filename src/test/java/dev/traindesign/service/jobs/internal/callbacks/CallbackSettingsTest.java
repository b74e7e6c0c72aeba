package dev.traindesign.service.jobs.internal.callbacks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.startup.StartupException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules alone: nothing here opens a connection. */
class CallbackSettingsTest {

    private static final String SECRET = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";
    private static final CallbackUrls URLS =
            new CallbackUrls(settings("https://Planning.example:443/hooks,http://127.0.0.1:9000", SECRET));

    @ParameterizedTest
    @CsvSource({
        "https://planning.example/hooks, https://planning.example/hooks",
        "HTTPS://PLANNING.example:443/%68ooks/a/./b/../c?x=%2F, https://planning.example/hooks/a/c?x=%2F",
        "https://planning.example/hooks/ü%c3%a4, https://planning.example/hooks/%C3%BC%C3%A4",
        "http://127.0.0.1:9000, http://127.0.0.1:9000/"
    })
    void aListedUrlIsTakenInNormalForm(String given, String normal) {
        assertThat(URLS.checked(given, Place.WHOLE_INPUT)).hasToString(normal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://planning.example/hooks",
                "https://planning.example:8443/hooks",
                "https://planning.example/hooks2",
                "https://planning.example/",
                "https://planning.example.other.example/hooks",
                "https://planning.example@other.example/hooks",
                "https://user@planning.example/hooks",
                "https://planning.example/hooks/../admin",
                "https://planning.example/hooks/%2e%2E/admin",
                "https://planning.example/hooks/..%2fadmin",
                "https://planning.example/hooks/..;/admin",
                "https://planning.example/hooks/%252e%252e/admin",
                "https://planning.example/hooks/a%5c..%5c..",
                "https://planning.example/../hooks",
                "https://planning.example/hooks#top",
                "https://planning.example/hooks/a b",
                "http://127.0.0.1:90001",
                "http://127.0.0.1:900",
                "ftp://planning.example/hooks",
                "/hooks",
                "https:hooks"
            })
    void anyOtherIsRefused(String url) {
        assertThatThrownBy(() -> URLS.checked(url, Place.WHOLE_INPUT)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void callbacksAreOffUntilAUrlIsListed() {
        assertThatThrownBy(() ->
                        new CallbackUrls(settings("", "")).checked("https://planning.example/", Place.WHOLE_INPUT))
                .hasMessageContaining("sends no callbacks");
    }

    @Test
    void faultySettingsStopTheStartAndShowNoSecret() {
        for (String url : List.of("planning.example", "https://*.example/", "https://planning.example/?a=1")) {
            assertThatThrownBy(() -> new CallbackUrls(settings(url, SECRET))).isInstanceOf(StartupException.class);
        }
        for (String secret : List.of("", "hunter2!", "whsec_hunter22")) {
            assertThatThrownBy(() -> new WebhookSigner(settings("https://planning.example/", secret)))
                    .isInstanceOf(StartupException.class)
                    .hasMessageNotContaining("hunter");
        }
    }

    @Test
    void eachSecretSignsTheSpecificationsExampleAsPublished() {
        assertThat(new WebhookSigner(settings("", SECRET + "," + SECRET.substring(6)))
                        .sign(
                                "msg_p5jXN8AQM9LWM0D4loKWxJek",
                                1614265330,
                                "{\"test\": 2432232314}".getBytes(StandardCharsets.UTF_8))
                        .split(" ", -1))
                .hasSize(2)
                .containsOnly("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    private static CallbackSettings settings(String urls, String secrets) {
        return new CallbackSettings(List.of(urls.split(",")), List.of(secrets.split(",")));
    }
}
