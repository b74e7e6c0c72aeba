package dev.traindesign.model.internal.fields;

import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;

/** The fields of an instance's timing. Their defaults are written, since tables have no other way to say that it is there. */
public final class TimingFields {

    public static final int LONGEST_CYCLE_HOURS = Timing.MOST_MINUTES / 60;

    public static final Fields<Timing> ALL =
            new Fields<>(Timing.class, "The repeating timetable: each train runs once a cycle", TimingFields::create);

    public static final Field<Timing, Integer> CYCLE_HOURS = ALL.add(
                    "cycleHours", Timing::cycleHours, new Kind.Count(Measure.HOURS, 1, LONGEST_CYCLE_HOURS))
            .called("length of the cycle")
            .described("The length of the cycle, in whole hours: 24 for a daily plan, 168 for a weekly one")
            .headed("Cycle (Hours)|Cycle length|Cycle time")
            .orElse(24)
            .alwaysWritten();

    public static final Field<Timing, BigDecimal> SPEED_MPH = ALL.add("speedMph", Timing::speedMph, Kind.SPEED)
            .called("speed")
            .described("Miles per hour on every link that gives no speed")
            .headed("Speed (mph)|Average speed|Train speed")
            .orElse(BigDecimal.valueOf(25))
            .alwaysWritten();

    public static final Field<Timing, Integer> WORK_EVENT_MINUTES = ALL.add(
                    "workEventMinutes", Timing::workEventMinutes, Kind.MINUTES)
            .called("time of a work event")
            .described("The least stand for a work event, and how long a train holds a work track (minutes)")
            .headed("Work event time (Minutes)")
            .orElse(60)
            .alwaysWritten();

    public static final Field<Timing, Integer> CREW_CHANGE_MINUTES = ALL.add(
                    "crewChangeMinutes", Timing::crewChangeMinutes, Kind.MINUTES)
            .called("time of a crew change")
            .described("The least stand at a crew change (minutes)")
            .headed("Crew change time (Minutes)")
            .orElse(15)
            .alwaysWritten();

    public static final Field<Timing, Integer> SWAP_MINUTES = ALL.add("swapMinutes", Timing::swapMinutes, Kind.MINUTES)
            .called("time of a swap")
            .described(
                    "The least time from a block's set-out to its next departure, where the station gives none (minutes)")
            .headed("Swap time (Minutes)|Connection time")
            .orElse(180)
            .alwaysWritten();

    public static final Field<Timing, Integer> HEADWAY_MINUTES = ALL.add(
                    "headwayMinutes", Timing::headwayMinutes, Kind.MINUTES)
            .called("headway")
            .described("The least time between two trains that enter a link in one direction (minutes)")
            .headed("Headway (Minutes)|Min headway")
            .orElse(10)
            .alwaysWritten();

    public static final Field<Timing, BigDecimal> CAR_HOUR = ALL.add("carHour", Timing::carHour, Kind.MONEY)
            .called("cost of a car hour")
            .described("Money per hour that a car is in transit")
            .headed("Cost per car hour|Car hour cost")
            .orElse(BigDecimal.ONE)
            .alwaysWritten();

    public static final Field<Timing, BigDecimal> TRAIN_HOUR = ALL.add("trainHour", Timing::trainHour, Kind.MONEY)
            .called("cost of a train hour")
            .described("Money per hour from the first departure of a train to its last arrival")
            .headed("Cost per train hour|Train hour cost")
            .orElse(BigDecimal.valueOf(100))
            .alwaysWritten();

    public static final Field<Timing, BigDecimal> LATE_CAR_HOUR = ALL.add(
                    "lateCarHour", Timing::lateCarHour, Kind.MONEY)
            .called("cost of a late car hour")
            .described("Money per hour that a car is in transit beyond dueHours")
            .headed("Cost per late car hour|Late car hour cost")
            .orElse(BigDecimal.valueOf(3))
            .alwaysWritten();

    private TimingFields() {}

    private static Timing create(Fields.Builder<Timing> values) {
        return new Timing(
                values.get(CYCLE_HOURS),
                values.get(SPEED_MPH),
                values.get(WORK_EVENT_MINUTES),
                values.get(CREW_CHANGE_MINUTES),
                values.get(SWAP_MINUTES),
                values.get(HEADWAY_MINUTES),
                values.get(CAR_HOUR),
                values.get(TRAIN_HOUR),
                values.get(LATE_CAR_HOUR));
    }
}
