package dev.traindesign.format.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times as people write them, and as minutes from the start of a cycle. A week starts on Monday. */
public final class ClockTime {
    public static final int MINUTES_PER_DAY = 24 * 60;

    private static final List<String> WEEK =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

    private static final Pattern WRITTEN = Pattern.compile(
            "(?:day\\h*(?<day>[1-9]\\d?)[,\\h]+|(?<weekday>[a-z]{3,9})\\.?[,\\h]+|(?:1899-12-3[01]|1900-01-00)[t\\h])?"
                    + "(?<hour>\\d{1,4})(?:[:.h](?<minute>[0-5]\\d)(?::00(?:\\.0+)?)?)?\\h*(?:(?<half>[ap])\\.?(?:\\h?m\\.?)?|uhr)?");

    private static final Pattern FOUR_DIGITS = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)");

    private ClockTime() {}

    /** Such as 06:30 on the cycle's first day, and Day 2 06:30 on the next. */
    public static String write(long minute) {
        long day = minute / MINUTES_PER_DAY;
        return (day == 0 ? "" : "Day " + (day + 1) + " ")
                + String.format(Locale.ROOT, "%02d:%02d", minute % MINUTES_PER_DAY / 60, minute % 60);
    }

    /** Reads 06:30, 6.30 am, 6 PM, noon, Tue 06:30, Day 2 06:30 or a span such as 36:00. A bare number is none of them. */
    public static Optional<Integer> read(String text) {
        String plain =
                text.toLowerCase(Locale.ROOT).replace("midnight", "12 am").replace("noon", "12 pm");
        Matcher parts = WRITTEN.matcher(plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String minute = parts.group("minute");
        String half = parts.group("half");
        int day = day(parts.group("day"), parts.group("weekday"));
        boolean mayBeANumber = half == null && (minute == null || plain.matches("\\d+\\.\\d+"));
        if (mayBeANumber || day < 0 || (half != null && (hour < 1 || hour > 12))) {
            return Optional.empty();
        }
        int hourOfDay = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        return Optional.of(day * MINUTES_PER_DAY + 60 * hourOfDay + (minute == null ? 0 : Integer.parseInt(minute)));
    }

    /** Reads 0630 or 1845, as railroads write them. */
    public static Optional<Integer> readFourDigits(String text) {
        Matcher parts = FOUR_DIGITS.matcher(text);
        return parts.matches() ? read(parts.group(1) + ":" + parts.group(2)) : Optional.empty();
    }

    /** From 0; negative for a word that is no day of the week. */
    private static int day(@Nullable String number, @Nullable String weekday) {
        if (weekday != null) {
            return IntStream.range(0, WEEK.size())
                    .filter(day -> WEEK.get(day).startsWith(weekday))
                    .findFirst()
                    .orElse(-1);
        }
        return number == null ? 0 : Integer.parseInt(number) - 1;
    }
}
