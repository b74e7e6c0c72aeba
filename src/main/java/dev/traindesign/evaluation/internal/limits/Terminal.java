package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Station;
import dev.traindesign.model.internal.fields.StationFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** No train may start or end at a station that is no terminal. It measures the station at one end of a route. */
public final class Terminal extends Limit<Station> {
    Terminal() {
        super(StationFields.TERMINAL, Violation.Code.NOT_A_TERMINAL);
    }

    @Override
    @Nullable
    BigDecimal most(Station station) {
        return station.terminal() ? null : BigDecimal.ZERO;
    }

    @Override
    BigDecimal used(Station station) {
        return BigDecimal.ONE;
    }

    @Override
    String violationWords(String name, Station station, Use use) {
        return name + " at " + station.id() + ", which is no terminal.";
    }
}
