package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Limits;
import dev.traindesign.model.Limits.BlocksCounted;
import dev.traindesign.model.Limits.LinkTrainsCounted;
import java.math.BigDecimal;

/** The fields of an instance's limits. */
public final class LimitFields {

    public static final Fields<Limits> ALL = new Fields<>(
            Limits.class, "The limits on trains and blocks, and how two of them are counted", LimitFields::create);

    public static final Field<Limits, Integer> BLOCKS_PER_TRAIN = ALL.add(
                    "blocksPerTrain", Limits::blocksPerTrain, new Kind.Count(Measure.NUMBER, 1, Kind.LARGEST_LIMIT))
            .called("limit on blocks per train")
            .described("The most blocks on a train, at least 1, counted as blocksCounted says")
            .headed("Maximum Blocks per train");

    public static final Field<Limits, Integer> SWAPS_PER_BLOCK = ALL.add(
                    "swapsPerBlock", Limits::swapsPerBlock, Kind.LIMIT)
            .called("limit on swaps per block")
            .described("The most times that a block changes trains")
            .headed("Maximum Block swaps per block|Max swaps per block|Max block swaps");

    public static final Field<Limits, Integer> WORK_EVENTS_PER_TRAIN = ALL.add(
                    "workEventsPerTrain", Limits::workEventsPerTrain, Kind.LIMIT)
            .called("limit on work events per train")
            .described("The most stops that a train makes on the way to pick up or set out")
            .headed("Maximum intermediate work events per train|Max work events per train|Max work events");

    public static final Field<Limits, LinkTrainsCounted> LINK_TRAINS_COUNTED = ALL.add(
                    "linkTrainsCounted", Limits::linkTrainsCounted, new Kind.Choice<>(LinkTrainsCounted.class))
            .described("Whether a link's maxTrains holds for both directions together or for each")
            .headed("Link trains counted")
            .orElse(LinkTrainsCounted.BOTH_DIRECTIONS)
            .alwaysWritten();

    public static final Field<Limits, BlocksCounted> BLOCKS_COUNTED = ALL.add(
                    "blocksCounted", Limits::blocksCounted, new Kind.Choice<>(BlocksCounted.class))
            .described("Whether blocksPerTrain counts the rides over the whole route or the blocks aboard at once")
            .headed("Blocks counted")
            .orElse(BlocksCounted.WHOLE_ROUTE)
            .alwaysWritten();

    public static final Field<Limits, BigDecimal> MILES_PER_TRAIN = ALL.add(
                    "milesPerTrain", Limits::milesPerTrain, Kind.figure(Measure.MILES))
            .called("limit on miles per train")
            .described("The longest route of one train, in miles")
            .headed("Maximum miles per train|Max km per train|Max distance per train")
            .optional("no limit")
            .ownRule();

    public static final Field<Limits, Integer> REVERSALS_PER_TRAIN = ALL.add(
                    "reversalsPerTrain", Limits::reversalsPerTrain, Kind.LIMIT)
            .called("limit on reversals per train")
            .described("The most positions at which one train goes straight back")
            .headed("Maximum reversals per train")
            .optional("no limit")
            .ownRule();

    private LimitFields() {}

    private static Limits create(Fields.Builder<Limits> values) {
        return new Limits(
                values.get(BLOCKS_PER_TRAIN),
                values.get(SWAPS_PER_BLOCK),
                values.get(WORK_EVENTS_PER_TRAIN),
                values.get(LINK_TRAINS_COUNTED),
                values.get(BLOCKS_COUNTED),
                values.find(MILES_PER_TRAIN),
                values.find(REVERSALS_PER_TRAIN));
    }
}
