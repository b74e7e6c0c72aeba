package dev.traindesign.model.internal.fields;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field's figures measure, and the unit in which an instance holds them. */
public enum Measure {
    MILES(Unit.MILE, "distance distances mileage"),
    FEET(Unit.FOOT, "length lengths"),
    TONS(Unit.TON, "weight weights tonnage tonnages tons tonnes"),
    MILES_PER_HOUR(Unit.MILE_PER_HOUR, "speed speeds"),
    HOURS(Unit.HOUR, ""),
    MINUTES(Unit.MINUTE, ""),
    MONEY(null, "cost costs price prices money amounts penalties dollars euros"),
    MONEY_PER_MILE(Unit.MILE, MONEY.subjects),
    CARS(null, "cars wagons carloads"),
    NUMBER(null, "");

    private final @Nullable Unit unit;
    private final String subjects;

    Measure(@Nullable Unit unit, String subjects) {
        this.unit = unit;
        this.subjects = subjects;
    }

    public @Nullable Unit unit() {
        return unit;
    }

    /** Whether a note with these words speaks of such figures. */
    public boolean isSubjectOf(List<String> words) {
        return !Collections.disjoint(words, List.of(subjects.split(" ", -1)));
    }

    public boolean isMoney() {
        return this == MONEY || this == MONEY_PER_MILE;
    }
}
