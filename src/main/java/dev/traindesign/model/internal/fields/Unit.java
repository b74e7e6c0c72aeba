package dev.traindesign.model.internal.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that figures are converted from, each with its size in metres, kilograms, minutes or km/h. */
public enum Unit {
    MILE(Dimension.LENGTH, "1609.344", "miles mile mi"),
    KILOMETRE(Dimension.LENGTH, "1000", "kilometres kilometre kilometers kilometer km kms"),
    FOOT(Dimension.LENGTH, "0.3048", "feet foot ft"),
    METRE(Dimension.LENGTH, "1", "metres metre meters meter m mtr mtrs"),
    YARD(Dimension.LENGTH, "0.9144", "yards yd yds"),
    CHAIN(Dimension.LENGTH, "20.1168", "chains"),
    TON(Dimension.WEIGHT, "907.18474", "tons ton"),
    TONNE(Dimension.WEIGHT, "1000", "tonnes tonne mt"),
    LONG_TON(Dimension.WEIGHT, "1016.0469088", "long-tons"),
    KILOTONNE(Dimension.WEIGHT, "1000000", "kilotonnes kt"),
    KILOGRAM(Dimension.WEIGHT, "1", "kilograms kilogram kilos kg kgs"),
    POUND(Dimension.WEIGHT, "0.45359237", "pounds lb lbs"),
    /** Tonnes to most of the world, and tons to American railroads: the file's other units tell which. */
    T(Dimension.WEIGHT, "1000", "t"),
    MILE_PER_HOUR(Dimension.SPEED, "1.609344", "mph"),
    KILOMETRE_PER_HOUR(Dimension.SPEED, "1", "km/h kmh kph kmph"),
    MINUTE(Dimension.TIME, "1", "minutes minute min mins"),
    HOUR(Dimension.TIME, "60", "hours hour h hr hrs"),
    DAY(Dimension.TIME, "1440", "days");

    enum Dimension {
        LENGTH,
        WEIGHT,
        SPEED,
        TIME
    }

    private static final Map<String, Unit> BY_WORD = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String word : unit.words.split(" ", -1)) {
                BY_WORD.put(word, unit);
            }
        }
    }

    private final Dimension dimension;
    private final BigDecimal size;
    private final String words;

    Unit(Dimension dimension, String size, String words) {
        this.dimension = dimension;
        this.size = new BigDecimal(size);
        this.words = words;
    }

    public static @Nullable Unit called(String word) {
        return BY_WORD.get(word);
    }

    public String word() {
        return words.split(" ", -1)[0];
    }

    /** How many of the other unit one of this is. */
    public BigDecimal in(Unit other) {
        return size.divide(other.size, MathContext.DECIMAL128);
    }

    public boolean isLike(@Nullable Unit other) {
        return other != null && dimension == other.dimension;
    }

    public boolean isMetric() {
        return EnumSet.of(KILOMETRE, METRE, TONNE, KILOTONNE, KILOGRAM, KILOMETRE_PER_HOUR)
                .contains(this);
    }

    public boolean isImperial() {
        return !isMetric() && this != T && dimension != Dimension.TIME;
    }
}
