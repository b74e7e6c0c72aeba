package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A client's key for one submission, and a digest of what it submitted. */
public record IdempotencyKey(String key, String digest) {

    public static final String HEADER = "Idempotency-Key";

    private static final int LONGEST_KEY = 255;

    /** The digest covers the query, in any order, and the body or the uploaded file, but no multipart boundary. */
    public static IdempotencyKey of(String key, Map<String, List<String>> query, byte[] body) {
        if (key.isBlank() || key.length() > LONGEST_KEY || !key.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter(HEADER),
                    key,
                    "This cannot be an idempotency key.",
                    "Give 1 to " + LONGEST_KEY + " printable ASCII characters, such as a UUID."));
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(StoredJson.write(new TreeMap<>(query)).getBytes(StandardCharsets.UTF_8));
            return new IdempotencyKey(key, HexFormat.of().formatHex(digest.digest(body)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
