package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.StationLimit.Yard;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Station;
import dev.traindesign.model.internal.fields.StationFields;
import org.jspecify.annotations.Nullable;

/** The starts, ends and work events at a station, added up. */
final class TrainsWorked extends StationLimit {
    TrainsWorked() {
        super(
                StationFields.MAX_TRAINS_WORKED,
                Violation.Code.TOO_MANY_TRAINS_WORKED,
                MissedReason.Code.TRAINS_WORKED_LIMIT,
                "works",
                "train");
    }

    @Override
    @Nullable
    Integer mostAt(Station station) {
        return station.maxTrainsWorked();
    }

    @Override
    public long count(YardWork work) {
        return work.trainsWorked();
    }

    @Override
    public String amount(long count) {
        return count == 2 ? "two trains" : super.amount(count);
    }

    @Override
    String violationWords(String name, Yard yard, Use use) {
        return "Trains start, end or are worked " + use.used("time") + " at " + name + "; its " + rule() + " is "
                + use.limit() + ".";
    }
}
