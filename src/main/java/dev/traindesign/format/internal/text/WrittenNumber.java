package dev.traindesign.format.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person wrote it, read in both ways: with a decimal point (1,234.5) and with a decimal comma (1.234,5).
 * A reading that the text does not allow is null.
 */
public record WrittenNumber(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
    private static final Pattern CURRENCY = Pattern.compile("^(?:US)?\\p{Sc} *|(?<=^-)\\p{Sc}| *\\p{Sc}$");
    private static final Pattern POINT = grammar(',', '.');
    private static final Pattern COMMA = grammar('.', ',');

    /** Groups have three digits, or two before the last three as in India, and the first has no leading zero. */
    private static Pattern grammar(char group, char decimal) {
        String grouped = "[1-9][0-9]{0,2}([" + group + " '’])(?:(?:[0-9]{3}\\1)*|(?:[0-9]{2}\\1)*)[0-9]{3}";
        return Pattern.compile("[+-]?(?:" + grouped + "|[0-9]*)(?:[" + decimal + "][0-9]*)?(?:[eE][+-]?[0-9]+)?");
    }

    public static WrittenNumber of(String text) {
        if (text.length() <= 9 && !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            BigDecimal whole = BigDecimal.valueOf(Integer.parseInt(text));
            return new WrittenNumber(whole, whole);
        }
        // Compatibility forms turn wide digits and no-break spaces into plain ones, but would also turn 10² into 102.
        if (text.length() > Numerals.LONGEST
                || text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            return new WrittenNumber(null, null);
        }
        String plain = CURRENCY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replaceAll("\\p{Cf}", "")
                        .strip())
                .replaceAll("");
        return new WrittenNumber(read(plain, POINT, ',', '.'), read(plain, COMMA, '.', ','));
    }

    private static @Nullable BigDecimal read(String text, Pattern grammar, char group, char decimal) {
        if (!grammar.matcher(text).matches()) {
            return null;
        }
        StringBuilder numeral = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character != group && " '’".indexOf(character) < 0) {
                numeral.append(character == decimal ? '.' : character);
            }
        }
        return Numerals.parse(numeral.toString());
    }

    /** Such as 4,100 or 4.100. */
    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }
}
