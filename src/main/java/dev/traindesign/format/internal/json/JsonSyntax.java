package dev.traindesign.format.internal.json;

import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Turns text into a JSON tree. A first pass builds nothing, so that what is too large is refused at no cost in memory. */
public final class JsonSyntax {
    private static final int DEEPEST = 32;
    private static final int MOST_NAMES = 1000;

    /** In memory, an object or a list weighs as much as this many numbers. */
    private static final int VALUES_PER_CONTAINER = 2;

    private static final int LONGEST_TEXT = 10_000;

    public static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(LONGEST_TEXT)
                            .maxNameLength(LONGEST_TEXT)
                            .maxNumberLength(LONGEST_TEXT)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final JsonParser parser;
    private final SizeGuard limits;
    private final Faults faults;
    private final Set<String> allNames = new HashSet<>();
    private long values;
    private long stops;

    private JsonSyntax(JsonParser parser, SizeGuard limits, Faults faults) {
        this.parser = parser;
        this.limits = limits;
        this.faults = faults;
    }

    public static JsonNode parse(EncodedText text, SizeGuard limits, Faults faults) {
        try (JsonParser parser = MAPPER.createParser(text.reader())) {
            new JsonSyntax(parser, limits, faults).scan();
        }
        faults.throwIfAny();
        return MAPPER.readTree(text.reader());
    }

    private void scan() {
        try {
            if (parser.nextToken() == null) {
                faults.error(new Fault(Place.WHOLE_INPUT, null, "The input is empty.", "Send a JSON object."));
                return;
            }
            value(0);
            if (parser.nextToken() != null) {
                faults.error(new Fault(
                        line(parser.currentTokenLocation()),
                        parser.getString(),
                        "More follows the end of the JSON.",
                        "Send one JSON object, and check that its brackets pair up."));
            }
        } catch (StreamConstraintsException e) {
            throw tooLarge("A text or a number has", LONGEST_TEXT, "characters");
        } catch (JacksonException e) {
            faults.error(malformed(e));
        }
    }

    private void value(int depth) {
        JsonToken token = parser.currentToken();
        values += token.isStructStart() ? VALUES_PER_CONTAINER : 1;
        if (values > limits.maxValues()) {
            throw SizeGuard.tooLarge(Place.WHOLE_INPUT, "The JSON has", limits.maxValues(), "values");
        }
        if (depth > DEEPEST) {
            throw tooLarge("The JSON has", DEEPEST, "levels of nesting");
        }
        if (token == JsonToken.START_OBJECT) {
            object(depth);
        } else if (token == JsonToken.START_ARRAY) {
            array(depth);
        } else if (token == JsonToken.VALUE_STRING && parser.getStringLength() > LONGEST_TEXT) {
            throw tooLarge("A text has", LONGEST_TEXT, "characters");
        } else if (token.isNumeric() && !Numerals.isOfSaneSize(parser.getString())) {
            faults.error(new Fault(
                    here(),
                    parser.getString(),
                    "The number has too many digits, or too large an exponent.",
                    "Give an ordinary number."));
        }
    }

    private void object(int depth) {
        Set<String> names = new HashSet<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (!names.add(name)) {
                faults.error(new Fault(here(), name, "The field is given twice.", "Keep one of the two."));
            }
            if (allNames.add(name) && allNames.size() > MOST_NAMES) {
                throw tooLarge("The JSON has", MOST_NAMES, "different field names");
            }
            parser.nextToken();
            value(depth + 1);
        }
    }

    private void array(int depth) {
        TokenStreamContext owner = parser.streamReadContext().getParent();
        String name = Objects.requireNonNullElse(owner.currentName(), "");
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            limits.checkCount(name, ++count, () -> place(owner));
            if (name.equals("route") && ++stops > limits.maxStops()) {
                throw SizeGuard.tooLarge(place(owner), "The routes have", limits.maxStops(), "stops");
            }
            value(depth + 1);
        }
    }

    private InputTooLargeException tooLarge(String subject, int most, String unit) {
        return SizeGuard.pastFixedLimit(here(), subject, most, unit);
    }

    private Fault malformed(JacksonException e) {
        TokenStreamLocation location = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
        String detail = String.valueOf(e.getOriginalMessage());
        String where = "line " + location.getLineNr() + ", character " + location.getColumnNr();
        Place place = new Place(here().pointer(), null, null, line(location).row(), null);
        if (e instanceof UnexpectedEndOfInputException || detail.contains("end-of-input")) {
            return new Fault(
                    place,
                    null,
                    "The JSON is cut short: it ends at " + where + ", with brackets or quotes still open.",
                    "Send the whole file.");
        }
        // The rest of the parser's message is advice on its own settings.
        String cause = detail.split(": enable |: expected a valid value|: maybe a | \\(for |\\(consider ", 2)[0];
        return new Fault(
                place,
                null,
                "The JSON is malformed at " + where + ": " + Fault.printable(cause.strip()) + ".",
                "Correct it there. JSON has double quotes and decimal points, and no comments or trailing commas.");
    }

    private static Place line(TokenStreamLocation location) {
        return Place.ofCell(null, Math.max(1, location.getLineNr()), null);
    }

    private Place here() {
        return place(parser.streamReadContext());
    }

    private static Place place(TokenStreamContext context) {
        return Place.ofPointer(Fault.printable(context.pathAsPointer().toString()));
    }
}
