package dev.traindesign.service.instances;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import java.util.List;
import java.util.Locale;

/** The paper's bound searches the network from every origin, so its work grows with the square of an instance. */
public final class PaperBoundLimit {
    private PaperBoundLimit() {}

    /** Refuses instances whose origins × links add up to more than so many. */
    public static void check(List<InstanceSummaryJson> instances, long most, String remedy) {
        long work = instances.stream()
                .mapToLong(sizes -> (long) Math.min(sizes.stationCount(), sizes.blockCount()) * sizes.linkCount())
                .sum();
        if (work > most) {
            throw new InputTooLargeException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    String.format(
                            Locale.ROOT,
                            "The paper's bound would take too long: origins × links come to %,d, and the limit is %,d.",
                            work,
                            most),
                    remedy));
        }
    }
}
