package dev.traindesign.service.access;

import dev.traindesign.service.startup.StartupException;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param openAccess whether to serve anyone, without a key, on an address other than loopback
 * @param allowedHosts the names under which a proxy offers the service
 */
@ConfigurationProperties("traindesign")
record AccessSettings(
        @DefaultValue List<String> apiKeys,
        boolean openAccess,
        @DefaultValue List<String> allowedHosts) {
    AccessSettings {
        apiKeys = apiKeys.stream()
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList();
        allowedHosts = allowedHosts.stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .filter(host -> !host.isEmpty())
                .toList();
    }

    /** Refuses to serve a network with no key, unless the operator has said so. No address means every address. */
    void checkFor(@Nullable InetAddress address) {
        if (!isLoopback(address) && apiKeys.isEmpty() && !openAccess) {
            throw new StartupException(
                    "SERVER_ADDRESS is not a loopback address, and no API key is set: anyone who can reach the service could read and delete its data.",
                    "Set TRAINDESIGN_API_KEYS to one or more secrets, separated by commas. If the network or a proxy already decides who gets in, set TRAINDESIGN_OPEN_ACCESS=true.");
        }
        if (!apiKeys.stream().allMatch(key -> key.matches("[!-~]+"))) {
            throw new StartupException(
                    "A key in TRAINDESIGN_API_KEYS holds a blank or a character outside ASCII, which a header cannot carry.",
                    "Separate keys by commas, and make each with: openssl rand -hex 24");
        }
    }

    static boolean isLoopback(@Nullable InetAddress address) {
        return address != null && address.isLoopbackAddress();
    }

    /** Without the keys, so that they never reach a log. */
    @Override
    public String toString() {
        return "AccessSettings[" + apiKeys.size() + " keys]";
    }
}
