package dev.traindesign.model.internal;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The checks on an instance's times and speeds. Each returns the value to keep. */
public final class TimingChecks {
    private static final int LONGEST_CYCLE_HOURS = Timing.MOST_MINUTES / 60;

    private final @Nullable Timing written;
    private final ValueChecks check;

    public TimingChecks(@Nullable Timing written, ValueChecks check) {
        this.written = written;
        this.check = check;
    }

    public @Nullable Timing timing() {
        return written == null
                ? null
                : new Timing(
                        check.count(
                                "/timing/cycleHours",
                                "length of the cycle",
                                written.cycleHours(),
                                1,
                                LONGEST_CYCLE_HOURS),
                        speed("/timing/speedMph", written.speedMph()),
                        minutes("/timing/workEventMinutes", "time of a work event", written.workEventMinutes()),
                        minutes("/timing/crewChangeMinutes", "time of a crew change", written.crewChangeMinutes()),
                        minutes("/timing/swapMinutes", "time of a swap", written.swapMinutes()),
                        minutes("/timing/headwayMinutes", "headway", written.headwayMinutes()),
                        check.figure("/timing/carHour", "cost of a car hour", written.carHour()),
                        check.figure("/timing/trainHour", "cost of a train hour", written.trainHour()),
                        check.figure("/timing/lateCarHour", "cost of a late car hour", written.lateCarHour()));
    }

    public @Nullable Integer swapMinutes(String at, Station station) {
        Integer minutes = station.swapMinutes();
        return minutes == null ? null : minutes(at + "/swapMinutes", "time of a swap", minutes);
    }

    public @Nullable BigDecimal speed(String at, Link link) {
        BigDecimal speed = link.speedMph();
        return speed == null ? null : speed(at + "/speedMph", speed);
    }

    public @Nullable Integer readyMinute(String at, Block block) {
        Integer ready = block.readyMinute();
        boolean cycleKnown =
                written != null && written.cycleHours() >= 1 && written.cycleHours() <= LONGEST_CYCLE_HOURS;
        int cycle = written != null && cycleKnown ? written.cycleMinutes() : Timing.MOST_MINUTES;
        return ready == null
                ? null
                : check.count(at + "/readyMinute", "ready time, a minute of the cycle,", ready, 0, cycle - 1);
    }

    /** For an instance whose single values are sound. */
    public void runs(Instance instance) {
        Timing timing = instance.timing();
        for (int i = 0; timing != null && i < instance.links().size(); i++) {
            Link link = instance.links().get(i);
            if (link.miles().compareTo(timing.speedOn(link).multiply(BigDecimal.valueOf(LONGEST_CYCLE_HOURS))) > 0) {
                check.error(
                        "/links/" + i + "/miles",
                        link.miles().toPlainString(),
                        "At " + timing.speedOn(link).toPlainString() + " mph the link takes more than "
                                + LONGEST_CYCLE_HOURS + " hours.",
                        "Check its miles and its speed.");
            }
        }
    }

    private int minutes(String pointer, String what, int value) {
        return check.count(pointer, what, value, 0, Timing.MOST_MINUTES);
    }

    private BigDecimal speed(String pointer, BigDecimal value) {
        BigDecimal speed = check.figure(pointer, "speed", value);
        if (speed.signum() == 0) {
            check.error(pointer, value, "No train would move at this speed.", "Give a speed above 0 mph.");
        }
        return speed;
    }
}
