package dev.traindesign.format;

import dev.traindesign.format.internal.json.JsonBinder;
import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.format.internal.json.RecordShape;
import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import tools.jackson.databind.JsonNode;

/**
 * Reads JSON into records, and reports every fault at once, each with its JSON pointer.
 *
 * <p>A record's components are its fields: records, lists, maps by text, text (a number is accepted), int, long, double,
 * BigDecimal, boolean, UUID, enums (in any case) and JsonNode (left as it is). A field is optional if it is
 * {@code @Nullable}. Any other name is an error, unless the record's {@code @JsonIgnoreProperties} lists it.
 */
public final class StrictJson {
    private StrictJson() {}

    /** Parses and binds a whole document, or throws an {@link InvalidInputException} with every fault. */
    public static <T> T read(byte[] bytes, InputLimits limits, Class<T> type) {
        return bind(parse(bytes, limits), "", type);
    }

    /** The tree of one JSON value in any usual encoding, within the limits and without repeated fields. */
    public static JsonNode parse(byte[] bytes, InputLimits limits) {
        limits.checkBytes(bytes.length);
        Faults faults = new Faults();
        return JsonSyntax.parse(EncodedText.decode(bytes, faults), limits.guard(), faults);
    }

    /**
     * Binds one node of a document.
     *
     * @param pointer where the node is in its document; "" for the root
     * @throws InvalidInputException with every fault
     */
    public static <T> T bind(JsonNode node, String pointer, Class<T> type) {
        Faults faults = new Faults();
        T value = bind(node, pointer, type, faults);
        faults.throwIfAny();
        return value;
    }

    /**
     * For a caller with checks of its own to report in the same answer, through {@link Faults#errorUnlessKnown}. A
     * faulty field is null if it is optional, and otherwise zero or empty.
     */
    public static <T> T bind(JsonNode node, String pointer, Class<T> type, Faults faults) {
        return type.cast(new JsonBinder(RecordShape::of, faults).bind(node, pointer, type));
    }

    /** Whether the bytes begin as a JSON object or list does. */
    public static boolean looksLikeJson(byte[] bytes) {
        try (Reader reader = EncodedText.glance(bytes).reader()) {
            int first = nextNonBlank(reader);
            // A CSV may begin with a title in brackets, and JSON with a comment, which is then named as the fault.
            return switch (first) {
                case '{' -> true;
                case '[' -> !Character.isLetter(nextNonBlank(reader));
                case '/' -> "/*".indexOf(reader.read()) >= 0;
                default -> false;
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int nextNonBlank(Reader reader) throws IOException {
        int character = reader.read();
        for (int skipped = 0; skipped < 100_000 && Character.isWhitespace(character); skipped++) {
            character = reader.read();
        }
        return character;
    }
}
