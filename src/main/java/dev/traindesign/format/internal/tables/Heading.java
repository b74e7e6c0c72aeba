package dev.traindesign.format.internal.tables;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of an instance's tables, or a row of its parameters, with the spellings by which it is known.
 *
 * @param field its name in the JSON; for a parameter, its whole pointer
 * @param title as the competition writes it
 * @param unit what its figures are measured in, if that matters
 */
public record Heading(
        String field,
        String title,
        Content content,
        boolean required,
        @Nullable Unit unit,
        Set<String> keys) {
    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
    private static final Set<String> FILLERS =
            Set.of("of", "the", "a", "in", "per", "total", "number", "no", "num", "nr", "input");

    private static final Set<String> SCALES = Set.of(
            "000", "000s", "1000", "1000s", "k", "hundreds", "thousand", "thousands", "million", "millions", "cents");

    enum Content {
        TEXT,
        COUNT,
        FIGURE
    }

    /** A unit that the rules fix, and the words for it and for those that would be misread as it. */
    enum Unit {
        MILES("miles", "mile miles mi", "km kms kilometer kilometers kilometre kilometres m meters metres ft feet"),
        FEET("feet", "foot feet ft", "m meter meters metre metres km yd yards mi miles car cars"),
        TONS("tons", "ton tons t", "kg kgs kilograms lb lbs pounds tonne tonnes metric mt kt car");

        private final String word;
        private final String own;
        private final String foreign;

        Unit(String word, String own, String foreign) {
            this.word = word;
            this.own = own;
            this.foreign = foreign;
        }
    }

    private static final Set<String> UNIT_WORDS = Arrays.stream(Unit.values())
            .flatMap(unit -> Arrays.stream((unit.own + " " + unit.foreign).split(" ", -1)))
            .collect(Collectors.toSet());

    static Heading text(String field, String title, String... otherSpellings) {
        return of(field, title, Content.TEXT, otherSpellings);
    }

    static Heading count(String field, String title, String... otherSpellings) {
        return of(field, title, Content.COUNT, otherSpellings);
    }

    static Heading figure(String field, String title, String... otherSpellings) {
        return of(field, title, Content.FIGURE, otherSpellings);
    }

    private static Heading of(String field, String title, Content content, String[] otherSpellings) {
        String jsonName = field.substring(field.lastIndexOf('/') + 1);
        return new Heading(
                field,
                title,
                content,
                true,
                null,
                Stream.concat(Stream.of(jsonName, title), Arrays.stream(otherSpellings))
                        .map(Heading::key)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    Heading optional() {
        return new Heading(field, title, content, false, unit, keys);
    }

    Heading in(Unit measure) {
        return new Heading(field, title, content, required, measure, keys);
    }

    boolean isText() {
        return content == Content.TEXT;
    }

    boolean isInOtherUnit(String written) {
        return unit != null && !Collections.disjoint(words(written), List.of(unit.foreign.split(" ", -1)));
    }

    void checkUnit(String written, Place place, Faults faults) {
        if (!isText() && !Collections.disjoint(words(written), SCALES)) {
            faults.error(new Fault(
                    place,
                    written,
                    "These figures are read as they stand, but the heading names a scale.",
                    "Write them out in full, under \"" + title + "\"."));
        } else if (unit != null && isInOtherUnit(written)) {
            faults.error(new Fault(
                    place,
                    written,
                    "These figures are read as " + unit.word + ", but the heading names another unit.",
                    "Convert them, and write \"" + title + "\"."));
        }
    }

    static boolean meansTotal(String label) {
        return TOTAL.matcher(label).matches();
    }

    /** What is left of a heading without its case, spacing, punctuation, brackets, plurals and filler words. */
    static String key(String heading) {
        return join(words(
                BRACKETS.matcher(heading.length() > LONGEST ? "" : heading).replaceAll(" ")));
    }

    /** The key without a unit at its end, as in "Distance in km". */
    static String keyWithoutUnit(String heading) {
        List<String> words = words(heading);
        return words.size() > 1 && UNIT_WORDS.contains(words.get(words.size() - 1))
                ? join(words.subList(0, words.size() - 1))
                : "";
    }

    private static String join(List<String> words) {
        StringBuilder key = new StringBuilder();
        for (String word : words) {
            if (!FILLERS.contains(word)) {
                key.append(word);
            }
        }
        // Dropping every "s" and not just a word's last makes "BlocksPerTrain" and "blockspertrain" alike.
        return key.toString().replace("maximum", "max").replace("per", "").replace("s", "");
    }

    private static List<String> words(String heading) {
        if (heading.length() > LONGEST) {
            return List.of();
        }
        return WORD_BREAK
                .splitAsStream(Normalizer.normalize(heading, Normalizer.Form.NFKC))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
