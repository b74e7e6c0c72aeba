package dev.traindesign.format.internal.columns;

import java.util.Optional;
import java.util.regex.Pattern;

/** What people write in and around tables, besides headings. */
public final class Phrases {
    private static final Pattern SUMMARY = anyOf(
            "(sub|grand)?totals?|totale?s|sum|summe|gesamt|average|avg|mean|median|min|max|minimum|maximum|count|overall|all|mittelwert|durchschnitt|moyenne|promedio");
    private static final Pattern SET_ASIDE = anyOf(
            "cancell?ed|deleted|removed|withdrawn|obsolete|superseded|inactive|closed|abandoned|suspended|embargoed|rejected"
                    + "|excluded?|ignored?|unused|not (plan|use|used|include|included|in use|planned|for planning)|on hold"
                    + "|old|previous|prior|last (year|month|week)|archived?|backup|history|historical|proposed");
    private static final Pattern CONTINUATION = anyOf("page|continued|cont|contd");
    private static final Pattern PER_DIRECTION = anyOf("(per|each|one|by) (direction|way|dir)");
    private static final Pattern UNIT_HEADING = anyOf("units?|uom|currency|scale");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)#?n/?a|n\\.a\\.|nan|null|none|\\\\N|[-–—?]+");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|t|x|1|1\\.0|✓|✔|ja|oui|si|sí");
    private static final Pattern NO = Pattern.compile("(?i)n|no|false|f|0|0\\.0|nein|non");

    private Phrases() {}

    private static Pattern anyOf(String phrases) {
        return Pattern.compile("\\b(" + phrases + ")\\b");
    }

    private static boolean has(String text, Pattern phrase) {
        return phrase.matcher(String.join(" ", Label.words(text))).find();
    }

    /** Whether it may label a row that sums up others. */
    public static boolean isSummary(String text) {
        return has(text, SUMMARY);
    }

    /** Whether it marks rows as not to be planned. */
    public static boolean setsAside(String text) {
        return has(text, SET_ASIDE);
    }

    public static boolean isContinuation(String text) {
        return has(text, CONTINUATION);
    }

    public static boolean isPerDirection(String text) {
        return has(text, PER_DIRECTION);
    }

    /** Whether it heads a column of units. */
    public static boolean headsUnits(String text) {
        return has(text, UNIT_HEADING);
    }

    /** Whether it is how a program or a person writes an empty cell. */
    public static boolean isNoValue(String text) {
        return NO_VALUE.matcher(text).matches();
    }

    public static Optional<Boolean> yesOrNo(String text) {
        return YES.matcher(text).matches()
                ? Optional.of(true)
                : NO.matcher(text).matches() ? Optional.of(false) : Optional.empty();
    }
}
