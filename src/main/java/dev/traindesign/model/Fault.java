package dev.traindesign.model;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the input, or worth a warning.
 *
 * @param value what was found there, or null if it is missing
 * @param message what is wrong, as a sentence
 * @param remedy what to do about it, as a sentence
 */
public record Fault(Place place, @Nullable String value, String message, String remedy) {
    private static final int LONGEST_SHOWN = 100;

    public Fault {
        value = value == null ? null : printable(value);
    }

    /** A user's text, cut short and with control characters spelled out, so that it is safe to store and to show. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(LONGEST_SHOWN + 1).forEach(character -> {
            if (Ids.isPrintable(character)) {
                shown.appendCodePoint(character);
            } else {
                shown.append(String.format("\\u%04X", character));
            }
        });
        return shown.codePointCount(0, shown.length()) <= LONGEST_SHOWN
                ? shown.toString()
                : shown.substring(0, shown.offsetByCodePoints(0, LONGEST_SHOWN - 1)) + "…";
    }

    public String describe() {
        return place.describe() + (value == null ? "" : " (\"" + value + "\")") + ": " + message + " " + remedy;
    }
}
