package dev.traindesign.model.internal.fields;

import dev.traindesign.model.UnitCosts;
import java.math.BigDecimal;

/** The fields of an instance's costs. */
public final class UnitCostFields {

    public static final Fields<UnitCosts> ALL = new Fields<>(
            UnitCosts.class,
            "The price of one of each thing. Swaps are priced by their station.",
            UnitCostFields::create);

    public static final Field<UnitCosts, BigDecimal> TRAIN_START = ALL.add(
                    "trainStart", UnitCosts::trainStart, Kind.MONEY)
            .called("cost of a train start")
            .described("Money per train")
            .headed("Train start Cost|Cost per train start");

    public static final Field<UnitCosts, BigDecimal> TRAIN_MILE = ALL.add(
                    "trainMile", UnitCosts::trainMile, Kind.figure(Measure.MONEY_PER_MILE))
            .called("cost of a train mile")
            .described("Money per mile that a train runs")
            .headed(
                    "Train travel cost per mile|Train travel cost|Cost per train mile|Cost per train km|Train cost per mile|Train cost per km|Train mile cost");

    public static final Field<UnitCosts, BigDecimal> WORK_EVENT = ALL.add("workEvent", UnitCosts::workEvent, Kind.MONEY)
            .called("cost of a work event")
            .described("Money per stop on the way to pick up or set out blocks")
            .headed("Cost per work event|Work event cost");

    public static final Field<UnitCosts, BigDecimal> CAR_MILE = ALL.add(
                    "carMile", UnitCosts::carMile, Kind.figure(Measure.MONEY_PER_MILE))
            .called("cost of a car mile")
            .described("Money per mile that a car rides")
            .headed(
                    "Car travel cost per mile|Car travel cost|Cost per car mile|Cost per car km|Cost per wagon km|Car cost per mile|Car cost per km|Car mile cost|Railcar travel cost");

    public static final Field<UnitCosts, BigDecimal> CREW_IMBALANCE = ALL.add(
                    "crewImbalance", UnitCosts::crewImbalance, Kind.MONEY)
            .called("cost of crew imbalance")
            .described("Money per leg by which a crew segment's two directions differ")
            .headed("Crew Imbalance Penalty per imbalance|Crew imbalance penalty|Crew imbalance cost");

    public static final Field<UnitCosts, BigDecimal> TRAIN_IMBALANCE = ALL.add(
                    "trainImbalance", UnitCosts::trainImbalance, Kind.MONEY)
            .called("cost of train imbalance")
            .described("Money per train by which a station's starts and ends differ")
            .headed("Train Imbalance Penalty per imbalance|Train imbalance penalty|Train imbalance cost");

    public static final Field<UnitCosts, BigDecimal> MISSED_CAR = ALL.add("missedCar", UnitCosts::missedCar, Kind.MONEY)
            .called("cost of a missed car")
            .described("Money per car that is not carried")
            .headed("Missed cost per railcar|Missed cost per car|Missed car cost|Cost per missed car");

    private UnitCostFields() {}

    private static UnitCosts create(Fields.Builder<UnitCosts> values) {
        return new UnitCosts(
                values.get(TRAIN_START),
                values.get(TRAIN_MILE),
                values.get(WORK_EVENT),
                values.get(CAR_MILE),
                values.get(CREW_IMBALANCE),
                values.get(TRAIN_IMBALANCE),
                values.get(MISSED_CAR));
    }
}
