package dev.traindesign.format.internal.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A text that may be a heading, with the keys under which it may be known. A key is what is left of a text without its
 * case, spacing, punctuation, brackets, plurals and filler words.
 *
 * @param nameKeys its key, and what remains as words such as "code" are taken off its end
 * @param figureKeys its key, and what remains as units are taken off its end
 */
public record Label(String text, List<String> nameKeys, List<String> figureKeys) {
    public static final int UNLIKE = Integer.MAX_VALUE;

    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> FILLERS =
            Set.of("of", "the", "in", "per", "total", "number", "no", "num", "nr", "input");
    private static final Set<String> NAME_WORDS =
            Set.of("id", "code", "name", "station", "stn", "node", "yard", "location", "terminal", "city");

    public static Label of(String text) {
        List<String> words = bareWords(text);
        return new Label(text, stems(words, NAME_WORDS::contains), stems(words, StatedUnit::isUnitWord));
    }

    public String key() {
        return nameKeys.get(0);
    }

    /** How many words must be taken off its end for it to name the heading; {@link #UNLIKE} if it never does. */
    public int distance(Heading heading) {
        List<String> keys = heading.isNumeric() ? figureKeys : nameKeys;
        return IntStream.range(0, keys.size())
                .filter(i -> heading.keys().contains(keys.get(i)))
                .findFirst()
                .orElse(UNLIKE);
    }

    public static String keyOf(String text) {
        return join(bareWords(text));
    }

    /** The words within a text's brackets. */
    public static List<String> bracketed(String text) {
        return BRACKETS.matcher(plain(text))
                .results()
                .flatMap(found -> words(found.group()).stream())
                .toList();
    }

    /** In lower case, and without accents. */
    public static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(plain(text))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String plain(String text) {
        return text.chars().allMatch(c -> c < 128)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[\\p{M}\\p{Cf}]", "");
    }

    private static List<String> bareWords(String text) {
        if (text.length() > LONGEST) {
            return List.of();
        }
        List<String> outside = words(BRACKETS.matcher(plain(text)).replaceAll(" "));
        return outside.isEmpty() ? words(text) : outside;
    }

    private static List<String> stems(List<String> words, Predicate<String> dispensable) {
        List<String> keys = new ArrayList<>(List.of(join(words)));
        for (int end = words.size() - 1; end > 0 && dispensable.test(words.get(end)); end--) {
            keys.add(join(words.subList(0, end)));
        }
        return keys;
    }

    private static String join(List<String> words) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            // "Cost of a work event", but "Node A" and "A end".
            boolean article = words.get(i).equals("a") && i > 0 && i < words.size() - 1;
            if (!article && !FILLERS.contains(words.get(i))) {
                key.append(words.get(i));
            }
        }
        // Dropping every "s" and not just a word's last makes "BlocksPerTrain" and "blockspertrain" alike.
        return key.toString().replace("maximum", "max").replace("per", "").replace("s", "");
    }
}
