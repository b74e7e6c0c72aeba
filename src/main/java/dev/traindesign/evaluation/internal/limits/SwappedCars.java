package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.StationLimit.Yard;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Station;
import dev.traindesign.model.internal.fields.StationFields;
import org.jspecify.annotations.Nullable;

/** The cars of the blocks that swap at a station. */
final class SwappedCars extends StationLimit {
    private final int fewestCars;

    SwappedCars(Instance instance) {
        super(
                StationFields.MAX_SWAPPED_CARS,
                Violation.Code.TOO_MANY_SWAPPED_CARS,
                MissedReason.Code.SWAPPED_CARS_LIMIT,
                "swaps",
                "car");
        fewestCars = instance.blocks().stream().mapToInt(Block::cars).min().orElse(1);
    }

    @Override
    @Nullable
    Integer mostAt(Station station) {
        return station.maxSwappedCars();
    }

    @Override
    public long count(YardWork work) {
        return work.swapped().cars();
    }

    @Override
    long step() {
        return fewestCars;
    }

    @Override
    public String pointer() {
        return "/blocks";
    }

    @Override
    String violationWords(String name, Yard yard, Use use) {
        return "Blocks swap " + use.used("car") + " at " + name + "; its " + rule() + " is " + use.limit() + ".";
    }
}
