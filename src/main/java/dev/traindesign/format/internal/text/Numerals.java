package dev.traindesign.format.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as programs write them: a decimal point, no separators, perhaps an exponent. */
public final class Numerals {
    static final int LONGEST = 100;

    private static final int LONGEST_EXPONENT = 3;
    private static final Pattern NUMERAL = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    /** The digits that a spreadsheet shows. Those beyond are left by binary arithmetic. */
    public static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private Numerals() {}

    /** Arithmetic on 1e999999999 would exhaust time and memory, so it must never become a number. */
    public static boolean isOfSaneSize(String numeral) {
        int mark = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
        return numeral.length() <= LONGEST
                && (mark < 0
                        || numeral.substring(mark + 1)
                                        .replaceFirst("^[+-]?0*", "")
                                        .length()
                                <= LONGEST_EXPONENT);
    }

    public static @Nullable BigDecimal parse(String text) {
        return isOfSaneSize(text) && NUMERAL.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    /** A number that serves as an id: 262, not 262.0. */
    public static String asId(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** The whole number that the value is, binary noise aside, or null if it has a fraction. */
    public static @Nullable BigDecimal whole(BigDecimal value) {
        if (value.stripTrailingZeros().scale() <= 0) {
            return value;
        }
        BigDecimal nearest = value.setScale(0, RoundingMode.HALF_EVEN);
        boolean noise = value.precision() > SPREADSHEET_DIGITS.getPrecision()
                && nearest.precision() < 10
                && value.round(SPREADSHEET_DIGITS).compareTo(nearest) == 0;
        return noise ? nearest : null;
    }
}
