package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field holds, and the range of its values. */
public sealed interface Kind<V>
        permits Kind.Text,
                Kind.StationId,
                Kind.Count,
                Kind.MinuteOfCycle,
                Kind.Figure,
                Kind.Coordinate,
                Kind.Flag,
                Kind.Choice,
                Kind.ListOf,
                Fields {

    /** Serves as "no limit", and can still be doubled in an {@code int}. */
    int LARGEST_LIMIT = 1_000_000_000;

    Text TEXT = new Text();
    StationId STATION = new StationId();
    Flag FLAG = new Flag();
    /** In a plan, where the evaluator judges the range. */
    Count WHOLE = new Count(Measure.NUMBER, Integer.MIN_VALUE, Integer.MAX_VALUE);

    Count LIMIT = new Count(Measure.NUMBER, 0, LARGEST_LIMIT);
    Count MINUTES = new Count(Measure.MINUTES, 0, Timing.MOST_MINUTES);
    Figure MONEY = figure(Measure.MONEY);
    Figure SPEED =
            figure(Measure.MILES_PER_HOUR).aboveZero("No train would move at this speed.", "Give a speed above 0 mph.");

    /** The class of its values. */
    Class<?> type();

    /** No default method, which would have this interface and its constants' classes wait for each other to load. */
    static Measure measure(Kind<?> kind) {
        if (kind instanceof Count count) {
            return count.measure();
        }
        return kind instanceof Figure figure
                ? figure.measure()
                : kind instanceof MinuteOfCycle ? Measure.MINUTES : Measure.NUMBER;
    }

    static Figure figure(Measure measure) {
        return new Figure(measure, Decimals.LARGEST, null);
    }

    /** An id or a name. */
    record Text() implements Kind<String> {
        @Override
        public Class<?> type() {
            return String.class;
        }
    }

    /** The id of one of the instance's stations. */
    record StationId() implements Kind<String> {
        @Override
        public Class<?> type() {
            return String.class;
        }
    }

    /** A whole number. */
    record Count(Measure measure, int least, int most) implements Kind<Integer> {
        @Override
        public Class<?> type() {
            return Integer.class;
        }
    }

    /** Tables show it as a time of day. */
    record MinuteOfCycle() implements Kind<Integer> {
        @Override
        public Class<?> type() {
            return Integer.class;
        }
    }

    /**
     * An exact decimal, never negative.
     *
     * @param ifZero null if it may be zero
     */
    record Figure(
            Measure measure, BigDecimal most, @Nullable Refusal ifZero) implements Kind<BigDecimal> {

        public record Refusal(String message, String remedy) {}

        Figure atMost(BigDecimal largest) {
            return new Figure(measure, largest, ifZero);
        }

        Figure aboveZero(String message, String remedy) {
            return new Figure(measure, most, new Refusal(message, remedy));
        }

        @Override
        public Class<?> type() {
            return BigDecimal.class;
        }
    }

    /** A decimal of either sign, which only draws the map. */
    record Coordinate(BigDecimal most) implements Kind<BigDecimal> {
        @Override
        public Class<?> type() {
            return BigDecimal.class;
        }
    }

    record Flag() implements Kind<Boolean> {
        @Override
        public Class<?> type() {
            return Boolean.class;
        }
    }

    record Choice<E extends Enum<E>>(@Override Class<E> type) implements Kind<E> {
        public List<String> names() {
            return Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
        }

        public E named(String name) {
            return Enum.valueOf(type, name);
        }
    }

    /** A list of records is a table. */
    record ListOf<V>(Kind<V> item) implements Kind<List<V>> {
        @Override
        public Class<?> type() {
            return List.class;
        }
    }
}
