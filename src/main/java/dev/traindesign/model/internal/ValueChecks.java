package dev.traindesign.model.internal;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checks on single values of an instance. Each returns the value to keep. Values are named by JSON pointer. */
public final class ValueChecks {
    /** Below this, a difference is what binary arithmetic leaves behind, as in 0.30000000000000004. */
    private static final BigDecimal NOISE = new BigDecimal("1e-12");

    private static final BigDecimal NEGLIGIBLE_SHARE = new BigDecimal("0.0001");
    private static final int COORDINATE_PLACES = 20;

    private final Function<String, Place> places;
    private final Faults faults;

    public ValueChecks(Function<String, Place> places, Faults faults) {
        this.places = places;
        this.faults = faults;
    }

    public void error(String pointer, @Nullable Object value, String message, String remedy) {
        faults.errorUnlessKnown(new Fault(places.apply(pointer), shown(value), message, remedy));
    }

    public void warning(String pointer, @Nullable Object value, String message, String remedy) {
        faults.warning(new Fault(places.apply(pointer), shown(value), message, remedy));
    }

    private static @Nullable String shown(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    public String where(String pointer) {
        return places.apply(pointer).describe();
    }

    public boolean isFaulty(String pointer) {
        return faults.hasErrors() && faults.isFaulty(places.apply(pointer));
    }

    public String text(String pointer, String what, String written) {
        String text = Ids.trim(written);
        if (text.isEmpty()) {
            error(pointer, written, "The " + what + " is empty.", "Fill it in.");
        } else if (text.length() > Ids.LONGEST) {
            error(
                    pointer,
                    text,
                    "The " + what + " is too long.",
                    "Shorten it to " + Ids.LONGEST + " characters or fewer.");
        } else if (!text.codePoints().allMatch(Ids::isPrintable)) {
            error(pointer, text, "The " + what + " holds a line break or a control character.", "Remove it.");
        } else if (!text.equals(written)) {
            warning(pointer, written, "The blanks around the " + what + " were dropped.", "Remove them.");
        }
        return text;
    }

    public int count(String pointer, String what, int value, int least, int most) {
        if (value < least || value > most) {
            error(
                    pointer,
                    value,
                    "The " + what + " is too " + (value < least ? "small." : "large."),
                    String.format(Locale.ROOT, "Give a whole number from %,d to %,d.", least, most));
        }
        return value;
    }

    public BigDecimal figure(String pointer, String what, BigDecimal value, BigDecimal largest) {
        if (value.compareTo(largest) > 0) {
            error(
                    pointer,
                    value,
                    "The " + what + " is too large.",
                    String.format(Locale.ROOT, "Give at most %,d.", largest.longValue()));
            return value;
        }
        if (value.signum() != 0 && value.abs().compareTo(NOISE) < 0) {
            warning(pointer, value, "The " + what + " was rounded to 0.", "Write 0 if that is meant.");
            return BigDecimal.ZERO;
        }
        if (value.signum() < 0) {
            error(pointer, value, "The " + what + " is negative.", "Give a positive number.");
            return value;
        }
        return value.scale() <= Decimals.MAX_PLACES ? value : rounded(pointer, what, value);
    }

    public void total(String pointer, String unit, Stream<BigDecimal> values, BigDecimal largest) {
        BigDecimal total = values.reduce(BigDecimal.ZERO, BigDecimal::add);
        if (total.compareTo(largest) > 0) {
            faults.error(new Fault(
                    places.apply(pointer),
                    total.toPlainString(),
                    String.format(Locale.ROOT, "The %s add up to more than %,d.", unit, largest.longValue()),
                    "Check their unit, and look for a figure with too many digits."));
        }
    }

    private BigDecimal rounded(String pointer, String what, BigDecimal value) {
        BigDecimal rounded = Decimals.plain(value.setScale(Decimals.MAX_PLACES, RoundingMode.HALF_EVEN));
        BigDecimal change = rounded.subtract(value).abs();
        String remedy = "Give at most " + Decimals.MAX_PLACES + " decimal places";
        if (change.compareTo(value.multiply(NEGLIGIBLE_SHARE)) > 0) {
            error(
                    pointer,
                    value.toPlainString(),
                    "The " + what + " has too many decimal places, and rounding would change it by over 0.01%.",
                    remedy + ", in a smaller unit if need be.");
        } else if (change.compareTo(value.multiply(NOISE)) > 0) {
            warning(
                    pointer,
                    value.toPlainString(),
                    "The " + what + " was rounded to " + rounded.toPlainString() + ".",
                    remedy + ".");
        }
        return rounded;
    }

    /** Coordinates only draw the map, so they keep all the places that a double has. */
    public BigDecimal coordinate(String pointer, String what, BigDecimal value, BigDecimal largest) {
        if (value.abs().compareTo(largest) > 0) {
            error(
                    pointer,
                    value,
                    "The " + what + " is out of range.",
                    String.format(Locale.ROOT, "Give a number from -%1$,d to %1$,d.", largest.longValue()));
            return value;
        }
        if (value.abs().compareTo(NOISE) < 0) {
            return BigDecimal.ZERO;
        }
        return value.scale() <= COORDINATE_PLACES ? value : value.setScale(COORDINATE_PLACES, RoundingMode.HALF_EVEN);
    }
}
