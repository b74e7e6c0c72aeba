package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Block;
import java.math.BigDecimal;

/** The fields of a block. */
public final class BlockFields {

    public static final Fields<Block> ALL = new Fields<>(
            Block.class, "Cars that travel together from one origin to one destination", BlockFields::create);

    public static final Field<Block, String> ID = ALL.add("id", Block::id, Kind.TEXT)
            .called("block id")
            .described("Unique among the blocks. A number is read as text")
            .headed("BlockID|Block|Flow|Shipment")
            .key();

    public static final Field<Block, String> ORIGIN = ALL.add("origin", Block::origin, Kind.STATION)
            .described("The id of the station where it starts")
            .headed("Origin|" + Ends.FROM)
            .essential();

    public static final Field<Block, String> DESTINATION = ALL.add("destination", Block::destination, Kind.STATION)
            .described("The id of the station where it is due")
            .headed("Destination|" + Ends.TO)
            .essential();

    public static final Field<Block, Integer> CARS = ALL.add(
                    "cars", Block::cars, new Kind.Count(Measure.CARS, 1, 1_000_000))
            .called("number of cars")
            .described("The number of cars, at least 1")
            .headed(
                    "# of Cars|Railcars|Car count|Wagons|Wagon count|Carloads|Wagonloads|Freight cars|N cars|Car qty|Car volume")
            .essential();

    public static final Field<Block, BigDecimal> LENGTH_FEET = ALL.add(
                    "lengthFeet", Block::lengthFeet, Kind.figure(Measure.FEET))
            .called("length")
            .described("The whole block's length in feet")
            .headed("Total Length (Feet)|Block length|Len|Footage|Feet|Metres|Meters");

    public static final Field<Block, BigDecimal> WEIGHT_TONS = ALL.add(
                    "weightTons", Block::weightTons, Kind.figure(Measure.TONS))
            .called("weight")
            .described("The whole block's weight in tons")
            .headed(
                    "Total Tonnage (Tons)|Weight|Tons|Tonnes|Block weight|Block tonnage|Gross|Gross weight|Gross tonnage|Gross wt|Wt|Mass|Trailing tons");

    public static final Field<Block, BigDecimal> MISSED_CAR_COST = ALL.add(
                    "missedCarCost", Block::missedCarCost, Kind.MONEY)
            .called("cost of a missed car")
            .described("Money per car if this block is not carried")
            .headed("Missed Cost per Car|Missed cost per railcar")
            .replacing(UnitCostFields.MISSED_CAR)
            .ownRule();

    public static final Field<Block, Integer> MAX_SWAPS = ALL.add("maxSwaps", Block::maxSwaps, Kind.LIMIT)
            .called("limit on swaps")
            .described("The most times that this block changes trains")
            .headed("Max Swaps|Max block swaps")
            .replacing(LimitFields.SWAPS_PER_BLOCK)
            .ownRule();

    public static final Field<Block, Integer> READY_MINUTE = ALL.add(
                    "readyMinute", Block::readyMinute, new Kind.MinuteOfCycle())
            .called("ready time")
            .described("When its cars can leave (minutes from the start of the cycle)")
            .headed("Ready Time|Ready|Ready at|Release time|Cutoff time")
            .optional("whenever its first train does")
            .timed();

    public static final Field<Block, BigDecimal> DUE_HOURS = ALL.add(
                    "dueHours", Block::dueHours, Kind.figure(Measure.HOURS))
            .called("promised transit time")
            .described("The transit time promised (hours)")
            .headed("Due (Hours)|Due within|Promised transit|Transit time promised")
            .optional("none")
            .timed();

    private BlockFields() {}

    private static Block create(Fields.Builder<Block> values) {
        return new Block(
                values.get(ID),
                values.get(ORIGIN),
                values.get(DESTINATION),
                values.get(CARS),
                values.get(LENGTH_FEET),
                values.get(WEIGHT_TONS),
                values.find(MISSED_CAR_COST),
                values.find(MAX_SWAPS),
                values.find(READY_MINUTE),
                values.find(DUE_HOURS));
    }
}
