package dev.traindesign.service.jobs.internal.callbacks;

import dev.traindesign.service.startup.StartupException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.stereotype.Component;

/** Signs a message with each secret, by the symmetric scheme of Standard Webhooks. */
@Component
final class WebhookSigner {

    private static final String ALGORITHM = "HmacSHA256";
    private static final int SHORTEST_KEY_BYTES = 24;
    private static final String REMEDY = "Make one with: echo \"whsec_$(openssl rand -base64 32)\"";

    private final List<SecretKeySpec> keys;

    WebhookSigner(CallbackSettings settings) {
        keys = settings.callbackSecret().stream().map(WebhookSigner::key).toList();
        if (keys.isEmpty() && !settings.callbackUrls().isEmpty()) {
            throw new StartupException(
                    "TRAINDESIGN_CALLBACK_URLS is set, but no TRAINDESIGN_CALLBACK_SECRET to sign callbacks with.",
                    REMEDY);
        }
    }

    private static SecretKeySpec key(String secret) {
        byte[] key;
        try {
            key = Base64.getDecoder().decode(secret.replaceFirst("^whsec_", ""));
        } catch (IllegalArgumentException e) {
            throw new StartupException("TRAINDESIGN_CALLBACK_SECRET is not whsec_ and a key in base64.", REMEDY);
        }
        if (key.length < SHORTEST_KEY_BYTES) {
            throw new StartupException(
                    "TRAINDESIGN_CALLBACK_SECRET holds a key of fewer than " + SHORTEST_KEY_BYTES + " bytes.", REMEDY);
        }
        return new SecretKeySpec(key, ALGORITHM);
    }

    /** The value of the header webhook-signature. */
    String sign(String id, long epochSecond, byte[] body) {
        StringJoiner signatures = new StringJoiner(" ");
        for (SecretKeySpec key : keys) {
            try {
                Mac mac = Mac.getInstance(ALGORITHM);
                mac.init(key);
                mac.update((id + "." + epochSecond + ".").getBytes(StandardCharsets.UTF_8));
                signatures.add("v1," + Base64.getEncoder().encodeToString(mac.doFinal(body)));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        }
        return signatures.toString();
    }
}
