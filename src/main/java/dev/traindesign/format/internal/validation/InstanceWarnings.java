package dev.traindesign.format.internal.validation;

import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Place;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.network.Prices;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the author of a valid instance should know before it is solved. */
final class InstanceWarnings {
    /** A second or two of work. Crew segments of an ordinary length stay far below it. */
    private static final long MOST_STEPS = 20_000_000;

    private static final BigDecimal NOTABLE_SHARE = new BigDecimal("0.01");

    private InstanceWarnings() {}

    static void add(Instance instance, Function<String, Place> places, Faults faults) {
        roundedPrices(instance, places, faults);
        unusedTimes(instance, places, faults);
        UndeliverableBlocks.within(instance, MOST_STEPS)
                .ifPresentOrElse(
                        reasons -> undeliverable(instance, reasons, places, faults),
                        () -> faults.warning(new Fault(
                                places.apply("/crewSegments"),
                                null,
                                "The crew segments are so many and so long that the blocks were not checked for a route.",
                                "A solution gives the reason for each block that it misses.")));
    }

    private static void unusedTimes(Instance instance, Function<String, Place> places, Faults faults) {
        if (instance.timing() == null
                && !InstanceFields.used(instance, Field.Scope.TIMED).isEmpty()) {
            faults.warning(new Fault(
                    places.apply("/timing"),
                    null,
                    "The instance has no timing, so its speeds, work tracks and times have no effect.",
                    "For a timetable, add \"timing\": {} to JSON, or the parameter \"Cycle (Hours)\" to tables."));
        }
    }

    private static void roundedPrices(Instance instance, Function<String, Place> places, Faults faults) {
        Prices prices = new Prices(instance);
        UnitCosts costs = instance.costs();
        BigDecimal miles = instance.links().stream()
                .map(Link::miles)
                .max(BigDecimal::compareTo)
                .orElse(BigDecimal.ZERO);
        boolean rounded = Stream.of(
                        costs.trainStart(),
                        costs.workEvent(),
                        costs.crewImbalance(),
                        costs.trainImbalance(),
                        costs.missedCar(),
                        miles.multiply(costs.trainMile()),
                        miles.multiply(costs.carMile()))
                .anyMatch(price ->
                        price.subtract(prices.decimal(prices.scaled(price))).compareTo(price.multiply(NOTABLE_SHARE))
                                > 0);
        if (rounded) {
            faults.warning(new Fault(
                    places.apply("/costs"),
                    null,
                    "The costs lie so far apart that the search tells them only to the nearest "
                            + prices.decimal(1).toPlainString()
                            + ". Plans are still priced exactly, but may be dearer than need be.",
                    "Lower the largest cost, such as one that stands for \"never\"."));
        }
    }

    private static void undeliverable(
            Instance instance, Map<String, MissedReason> reasons, Function<String, Place> places, Faults faults) {
        for (int i = 0; i < instance.blocks().size(); i++) {
            String id = instance.blocks().get(i).id();
            MissedReason reason = reasons.get(id);
            if (reason != null) {
                faults.warning(new Fault(places.apply("/blocks/" + i), id, reason.message(), remedy(reason.code())));
            }
        }
    }

    private static String remedy(MissedReason.Code code) {
        String change = switch (code) {
            case NOT_CONNECTED -> "Add the missing links";
            case OFF_CREW_PATHS -> "Add a crew segment that runs there";
            case LINKS_CLOSED -> "Allow trains on the link";
            case TOO_LONG, TOO_HEAVY, TOO_LONG_OR_HEAVY -> "Split the block or raise the links' limits";
            case NO_TERMINAL -> "Make a terminal of a crew segment's end point on the way";
            case WORK_EVENT_LIMIT,
                    SWAP_LIMIT,
                    TRAIN_MILES_LIMIT,
                    REVERSAL_LIMIT,
                    TRAINS_WORKED_LIMIT,
                    SWAPPED_CARS_LIMIT -> "Raise the limit";
            case NOT_IN_THIS_PLAN -> throw new IllegalArgumentException("no proof: " + code);
        };
        return change + ", or every plan pays for missing its cars.";
    }
}
