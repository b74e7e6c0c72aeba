package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.text.ClockTime;
import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Measure;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.IntNode;

/** Reads the cells that show a time of day, or hours and minutes. */
final class TimeCells {
    private static final BigDecimal DAY = BigDecimal.valueOf(ClockTime.MINUTES_PER_DAY);
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Timing.MOST_MINUTES);
    private static final Pattern SAYS_MINUTES = Pattern.compile("(?i)min");
    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,5}");

    private TimeCells() {}

    /** A span such as 1:30 in a column of minutes or of hours, in that column's unit. */
    static Optional<JsonNode> span(InputCell cell, Heading heading) {
        if (heading.measure() != Measure.MINUTES && heading.measure() != Measure.HOURS) {
            return Optional.empty();
        }
        // Hours are rounded up, so that 0:20 promises no less than 20 minutes.
        return minutes(cell)
                .map(minutes -> heading.measure() == Measure.MINUTES
                        ? IntNode.valueOf(minutes)
                        : DecimalNode.valueOf(Decimals.plain(BigDecimal.valueOf(minutes)
                                .divide(Timing.MINUTES_PER_HOUR, Decimals.MAX_PLACES, RoundingMode.CEILING))));
    }

    /** A minute of the cycle. A bare number is one only under a heading that says so, for 630 may as well be 06:30. */
    static Optional<JsonNode> ofDay(InputCell cell, String columnText, Supplier<Place> place, Faults faults) {
        boolean counted = SAYS_MINUTES.matcher(columnText).find()
                && cell.kind() != InputCell.Kind.DATE
                && WHOLE.matcher(cell.text()).matches();
        Optional<Integer> minute = counted
                ? Optional.of(Integer.valueOf(cell.text()))
                : minutes(cell)
                        .or(() -> cell.kind() == InputCell.Kind.DATE
                                ? Optional.empty()
                                : ClockTime.readFourDigits(cell.text()));
        if (minute.isEmpty()) {
            faults.error(
                    new Fault(
                            place.get(),
                            cell.text(),
                            "This is not a time in the cycle.",
                            "Write one such as 06:30, 6:30 AM or Day 2 06:30, with no date; or head the column \"Ready Minute\" and count minutes."));
        }
        return minute.map(IntNode::valueOf);
    }

    /** A spreadsheet's time cell holds a number of days. */
    private static Optional<Integer> minutes(InputCell cell) {
        BigDecimal days = cell.kind() == InputCell.Kind.DATE ? Numerals.parse(cell.text()) : null;
        if (days == null) {
            return ClockTime.read(cell.text());
        }
        return Optional.of(days.multiply(DAY))
                .filter(minutes -> minutes.signum() >= 0 && minutes.compareTo(LONGEST) <= 0)
                .map(minutes -> (int) Math.round(minutes.doubleValue()));
    }
}
