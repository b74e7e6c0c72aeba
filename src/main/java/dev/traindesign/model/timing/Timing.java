package dev.traindesign.model.timing;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.internal.fields.TimingFields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * What makes an instance timed: its plan repeats every cycle, and each train runs once a cycle.
 *
 * @param speedMph of every link that gives none
 * @param workEventMinutes the least stand for a work event, and how long a train holds a work track
 * @param swapMinutes the least time between two rides, where the station gives none
 * @param headwayMinutes the least time between two trains that enter a link in one direction
 */
public record Timing(
        int cycleHours,
        BigDecimal speedMph,
        int workEventMinutes,
        int crewChangeMinutes,
        int swapMinutes,
        int headwayMinutes,
        BigDecimal carHour,
        BigDecimal trainHour,
        BigDecimal lateCarHour) {
    public static final Timing DEFAULTS = TimingFields.ALL.builder().build();

    /** Ten weeks: the longest cycle, stand or run. A train's times then fit an {@code int}. */
    public static final int MOST_MINUTES = 100_800;

    public static final BigDecimal MINUTES_PER_HOUR = BigDecimal.valueOf(60);

    public Timing {
        speedMph = Decimals.plain(speedMph);
        carHour = Decimals.plain(carHour);
        trainHour = Decimals.plain(trainHour);
        lateCarHour = Decimals.plain(lateCarHour);
    }

    public int cycleMinutes() {
        return 60 * cycleHours;
    }

    public BigDecimal speedOn(Link link) {
        return Objects.requireNonNullElse(link.speedMph(), speedMph);
    }

    /** Rounded up from the exact quotient. */
    public int runMinutes(Link link) {
        return link.miles()
                .multiply(MINUTES_PER_HOUR)
                .divide(speedOn(link), 0, RoundingMode.CEILING)
                .intValueExact();
    }

    public int swapMinutesAt(Station station) {
        return Objects.requireNonNullElse(station.swapMinutes(), swapMinutes);
    }
}
