package dev.traindesign.service.access;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.service.startup.StartupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.mock.env.MockEnvironment;

/** Which settings the service starts with. Nothing here opens a socket. */
class AccessCheckTest {
    @ParameterizedTest
    @CsvSource({"127.0.0.1, '', false", "::1, '', false", "0.0.0.0, a-key, false", "0.0.0.0, '', true"})
    void starts(String address, String keys, boolean open) {
        assertThatCode(() -> check(address, keys, open)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, ''", "::, ''", "'', ''", "0.0.0.0, ' , '"})
    void doesNotServeANetworkWithoutAKey(String address, String keys) {
        assertThatThrownBy(() -> check(address, keys, false))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("no API key");
    }

    @Test
    void refusesAKeyThatNoClientCouldSendWithoutShowingIt() {
        assertThatThrownBy(() -> check("127.0.0.1", "two words", false))
                .isInstanceOf(StartupException.class)
                .hasMessageNotContaining("two words");
    }

    private static void check(String address, String keys, boolean open) {
        MockEnvironment settings = new MockEnvironment()
                .withProperty("server.address", address)
                .withProperty("traindesign.api-keys", keys)
                .withProperty("traindesign.open-access", String.valueOf(open));
        AccessConfiguration.accessCheck(settings).postProcessBeanFactory(new DefaultListableBeanFactory());
    }
}
