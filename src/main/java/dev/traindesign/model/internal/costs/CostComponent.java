package dev.traindesign.model.internal.costs;

import dev.traindesign.model.Cost;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Solution;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.StationFields;
import dev.traindesign.model.internal.fields.TimingFields;
import dev.traindesign.model.internal.fields.UnitCostFields;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.model.timing.TripPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Everything that a plan pays for, in the order of its JSON. Totals, tables, comparisons and the page go by this list.
 * A new one goes last.
 */
@SuppressWarnings("ImmutableEnumChecker") // Fields and quantities hold no state that changes.
public enum CostComponent {
    TRAIN_STARTS(
            "trainStarts",
            "Trains, times the cost of a start",
            UnitCostFields.TRAIN_START,
            "trains",
            "train",
            solution -> solution.trains().size()),
    TRAIN_TRAVEL(
            "trainTravel",
            "Train miles, times their cost",
            UnitCostFields.TRAIN_MILE,
            "train miles",
            "mile",
            solution -> sum(solution.trains(), Solution.TrainDetail::miles)),
    WORK_EVENTS(
            "workEvents",
            "Work events, times their cost",
            UnitCostFields.WORK_EVENT,
            "work events",
            "stop",
            solution -> count(solution.trains(), Solution.TrainDetail::workEvents)),
    CAR_TRAVEL(
            "carTravel",
            "Car miles, times their cost",
            UnitCostFields.CAR_MILE,
            "car miles",
            "car mile",
            solution -> forEachCar(solution, Solution.BlockDetail::miles)),
    BLOCK_SWAPS(
            "blockSwaps",
            "For each swap, its station's cost",
            StationFields.SWAP_COST,
            "swaps",
            "swap",
            solution ->
                    count(solution.blocks(), block -> Math.max(0, block.rides().size() - 1))),
    CREW_IMBALANCE(
            "crewImbalance",
            "The crew segments' imbalances, times their cost",
            UnitCostFields.CREW_IMBALANCE,
            "legs",
            "leg",
            solution -> count(solution.crewImbalances(), Solution.CrewImbalance::imbalance)),
    TRAIN_IMBALANCE(
            "trainImbalance",
            "The stations' train imbalances, times their cost",
            UnitCostFields.TRAIN_IMBALANCE,
            "trains",
            "train",
            solution -> count(solution.trainImbalances(), Solution.TrainImbalance::imbalance)),
    MISSED_CARS(
            "missedCars",
            "The cars of missed blocks, times their cost",
            UnitCostFields.MISSED_CAR,
            "cars",
            "car",
            solution -> count(solution.blocks(), block -> block.missedReason() == null ? 0 : block.cars())),
    CAR_TIME(
            "carTime",
            "In a timed plan: the cars' hours in transit, times their cost",
            TimingFields.CAR_HOUR,
            "car hours",
            "car hour",
            solution -> carHours(solution, trip -> BigDecimal.valueOf(trip.transitMinutes()))),
    TRAIN_TIME(
            "trainTime",
            "In a timed plan: the trains' hours, times their cost",
            TimingFields.TRAIN_HOUR,
            "train hours",
            "hour",
            solution -> hours(BigDecimal.valueOf(count(solution.trains(), CostComponent::minutesUnderWay)))),
    LATENESS(
            "lateness",
            "In a timed plan: the cars' hours beyond dueHours, times their cost",
            TimingFields.LATE_CAR_HOUR,
            "late car hours",
            "car hour",
            solution -> carHours(solution, TripPlan::lateMinutes));

    private final String key;
    private final String description;
    private final Field<?, BigDecimal> price;
    private final String unit;
    private final String shortUnit;
    private final Function<Solution, Number> quantity;

    /**
     * @param key its name in JSON
     * @param unit of its quantity, as tables name it
     * @param shortUnit one of them, as the page names it beside the label
     */
    CostComponent(
            String key,
            String description,
            Field<?, BigDecimal> price,
            String unit,
            String shortUnit,
            Function<Solution, Number> quantity) {
        this.key = key;
        this.description = description;
        this.price = price;
        this.unit = unit;
        this.shortUnit = shortUnit;
        this.quantity = quantity;
    }

    /** Those that a cost has. */
    public static List<CostComponent> of(Cost cost) {
        Set<String> present = cost.components().keySet();
        return Arrays.stream(values())
                .filter(component -> present.contains(component.key))
                .toList();
    }

    public String key() {
        return key;
    }

    /** Such as "Train starts". */
    public String label() {
        return name().charAt(0) + name().substring(1).replace('_', ' ').toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public Field<?, BigDecimal> price() {
        return price;
    }

    /** The others are only in the cost of an instance that asks for them, as a timed one does. */
    public boolean isInEveryCost() {
        return price.isRequired();
    }

    public String unit() {
        return unit;
    }

    public String shortUnit() {
        return shortUnit;
    }

    /** How much of it a solution uses: a whole number for what is counted, and a decimal for what is measured. */
    public Number quantity(Solution solution) {
        return quantity.apply(solution);
    }

    /** To two places. */
    public static BigDecimal hours(BigDecimal minutes) {
        return Decimals.plain(minutes.divide(Timing.MINUTES_PER_HOUR, 2, RoundingMode.HALF_UP));
    }

    private static long minutesUnderWay(Solution.TrainDetail train) {
        List<Long> arrivals = train.arrivalMinutes();
        return arrivals.get(arrivals.size() - 1)
                - train.train().departureMinutes().get(0);
    }

    private static BigDecimal carHours(Solution solution, Function<TripPlan, BigDecimal> minutes) {
        return hours(forEachCar(
                solution, block -> block.tripPlan() == null ? BigDecimal.ZERO : minutes.apply(block.tripPlan())));
    }

    private static BigDecimal forEachCar(Solution solution, Function<Solution.BlockDetail, BigDecimal> figure) {
        return sum(solution.blocks(), block -> figure.apply(block).multiply(BigDecimal.valueOf(block.cars())));
    }

    private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> figure) {
        return Decimals.plain(items.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private static <T> long count(List<T> items, ToLongFunction<T> figure) {
        return items.stream().mapToLong(figure).sum();
    }
}
