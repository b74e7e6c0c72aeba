package dev.traindesign.format.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a spreadsheet from running CSV text as a formula, in a way that reading undoes exactly. */
public final class CsvEscapes {
    /** An id such as 262.0 is marked as text too, or it would be read back as 262. */
    private static final Pattern FORMULA = Pattern.compile("'*+(?:[=+\\-@\t\r]|[0-9]++\\.0$)");

    /** How other programs keep the zeros of 007. */
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*+)\"");

    private CsvEscapes() {}

    public static String escape(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unescape(String field) {
        if (field.startsWith("'") && FORMULA.matcher(field).lookingAt()) {
            return field.substring(1);
        }
        if (field.startsWith("=")) {
            Matcher quoted = QUOTED_FORMULA.matcher(field);
            return quoted.matches() ? quoted.group(1) : field;
        }
        return field;
    }
}
