package dev.traindesign.generator;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Place;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.internal.fields.BlockFields;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.LimitFields;
import dev.traindesign.model.internal.fields.LinkFields;
import dev.traindesign.model.internal.fields.StationFields;
import dev.traindesign.model.internal.fields.UnitCostFields;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.paper.BlockAdmission;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the instance of a recipe: the same on every machine, and with a plan that carries every block. */
public final class Generator {
    // Section 5.2 gives no costs or limits. These are Table 1's, which the paper says is one of its random instances.
    private static final UnitCosts COSTS = UnitCostFields.ALL
            .builder()
            .set(UnitCostFields.TRAIN_START, whole(400))
            .set(UnitCostFields.TRAIN_MILE, whole(10))
            .set(UnitCostFields.WORK_EVENT, whole(350))
            .set(UnitCostFields.CAR_MILE, new BigDecimal("0.75"))
            .set(UnitCostFields.CREW_IMBALANCE, whole(600))
            .set(UnitCostFields.TRAIN_IMBALANCE, whole(1000))
            .set(UnitCostFields.MISSED_CAR, whole(5000))
            .build();
    private static final Limits LIMITS = LimitFields.ALL
            .builder()
            .set(LimitFields.BLOCKS_PER_TRAIN, 8)
            .set(LimitFields.SWAPS_PER_BLOCK, 3)
            .set(LimitFields.WORK_EVENTS_PER_TRAIN, 4)
            .build();

    private static final int ORIGINS_PER_DESTINATION = 40;

    /** Bounds the work: each block gets its share of these, and no more than {@link #MOST_DESTINATIONS}. */
    private static final int DESTINATIONS_IN_ALL = 20_000;

    private static final int MOST_DESTINATIONS = 40;

    private final Recipe recipe;
    private final Rng rng;
    private final List<Station> stations = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<CrewSegment> segments = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    private Generator(Recipe recipe) {
        this.recipe = recipe;
        // With the sizes mixed in, two sizes of one seed share no stations.
        rng = new Rng(Rng.mix(recipe.seed()) + Rng.mix(((long) recipe.stations() << 32) + recipe.blocks()));
    }

    /** Throws {@link InvalidInputException} if the recipe has faults. */
    public static Instance generate(Recipe recipe) {
        recipe.check(Place::ofParameter);
        Generator generator = new Generator(recipe);
        generator.layTrack();
        generator.segments.addAll(CrewSegments.cover(new Network(generator.instance()), generator.rng));
        generator.formBlocks();
        return generator.instance();
    }

    private Instance instance() {
        return InstanceFields.ALL
                .builder()
                .set(InstanceFields.NAME, recipe.name())
                .set(InstanceFields.STATIONS, stations)
                .set(InstanceFields.LINKS, links)
                .set(InstanceFields.CREW_SEGMENTS, segments)
                .set(InstanceFields.BLOCKS, blocks)
                .set(InstanceFields.COSTS, COSTS)
                .set(InstanceFields.LIMITS, LIMITS)
                .build();
    }

    private void layTrack() {
        Layout layout = Layout.random(rng, recipe.stations(), recipe.side());
        for (Layout.Point point : layout.points()) {
            String id = "s" + (stations.size() + 1);
            stations.add(StationFields.ALL
                    .builder()
                    .set(StationFields.ID, id)
                    .set(StationFields.SWAP_COST, whole(between(10, 100)))
                    .set(StationFields.X, whole(point.x()))
                    .set(StationFields.Y, whole(point.y()))
                    .build());
        }
        for (Layout.Edge edge : layout.edges()) {
            links.add(LinkFields.ALL
                    .builder()
                    .set(LinkFields.FROM, stations.get(edge.from()).id())
                    .set(LinkFields.TO, stations.get(edge.to()).id())
                    .set(LinkFields.MILES, whole(layout.miles(edge)))
                    .set(LinkFields.MAX_LENGTH_FEET, whole(between(7_000, 14_000)))
                    .set(LinkFields.MAX_WEIGHT_TONS, whole(between(9_000, 18_000)))
                    .set(LinkFields.MAX_TRAINS, drawTrainLimit())
                    .build());
        }
    }

    private void formBlocks() {
        BlockAdmission admission = new BlockAdmission(instance());
        while (blocks.size() < recipe.blocks()) {
            Block block = drawAdmittedBlock(admission);
            blocks.add(block == null ? forceBlock(admission) : block);
        }
    }

    private @Nullable Block drawAdmittedBlock(BlockAdmission admission) {
        int count = stations.size();
        for (int left = Math.min(MOST_DESTINATIONS, DESTINATIONS_IN_ALL / recipe.blocks()); left > 0; left--) {
            int destination = rng.below(count);
            for (int tries = Math.min(ORIGINS_PER_DESTINATION, count); tries > 0; tries--) {
                int origin = (destination + 1 + rng.below(count - 1)) % count;
                Block block = drawBlock(
                        stations.get(origin).id(), stations.get(destination).id());
                if (admission.admit(block)) {
                    return block;
                }
            }
        }
        return null;
    }

    /** A block over one crew segment needs only room for one train, so with higher limits it cannot fail. */
    private Block forceBlock(BlockAdmission admission) {
        CrewSegment segment = segments.get(rng.below(segments.size()));
        Block block =
                rng.chance(0.5) ? drawBlock(segment.from(), segment.to()) : drawBlock(segment.to(), segment.from());
        while (!admission.admit(block)) {
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                int more = drawTrainLimit();
                admission.raiseTrainLimit(i, more);
                links.set(i, link.withMaxTrains(link.maxTrains() + more));
            }
        }
        return block;
    }

    private Block drawBlock(String origin, String destination) {
        int cars = between(1, 100);
        return BlockFields.ALL
                .builder()
                .set(BlockFields.ID, "b" + (blocks.size() + 1))
                .set(BlockFields.ORIGIN, origin)
                .set(BlockFields.DESTINATION, destination)
                .set(BlockFields.CARS, cars)
                .set(BlockFields.LENGTH_FEET, whole(cars * between(56, 65)))
                .set(BlockFields.WEIGHT_TONS, whole(cars * between(74, 86)))
                .build();
    }

    private int drawTrainLimit() {
        return between(6, 12);
    }

    private int between(int least, int most) {
        return least + rng.below(most - least + 1);
    }

    private static BigDecimal whole(int value) {
        return BigDecimal.valueOf(value);
    }
}
