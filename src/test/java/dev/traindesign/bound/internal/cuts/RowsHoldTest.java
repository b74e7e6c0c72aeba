package dev.traindesign.bound.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.Proofs;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.bound.internal.branching.ColumnGeneration;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Detail;
import dev.traindesign.bound.internal.relaxation.Moves;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.RandomInstances;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On instances too large for an optimum, a wrong cut could hide in the gap. So each is held against a good plan. */
class RowsHoldTest {
    @Test
    void onRandomInstances() {
        long cuts = 0;
        for (int seed = 0; seed < 25; seed++) {
            cuts += checkedCuts(RandomInstances.of(seed, 8 + seed % 9, 30), 2_000);
        }
        assertThat(cuts).isGreaterThan(200);
    }

    @Test
    void onTheCompetitionsLargest() throws IOException {
        byte[] file = Files.readAllBytes(CompetitionData.file("ras2011/dataset2.csv"));

        assertThat(checkedCuts(InstanceFiles.read(file, InputLimits.DEFAULT).instance(), 30_000))
                .isGreaterThan(200);
    }

    private static long checkedCuts(Instance instance, long iterations) {
        WorkMeter work = new WorkMeter(() -> false, Long.MAX_VALUE);
        Network network = new Network(instance);
        Relaxation relaxation = new Relaxation(network, new CrewPaths(network), Detail.NONE, work);
        ColumnGeneration generation = new ColumnGeneration(relaxation, QuickBound.of(instance), 5_000_000, work);
        Set<Row> rows = new HashSet<>();
        for (int round = 1; round <= 20; round++) {
            generation.round(List.of(), 40, round % 4 == 0);
            rows.addAll(generation.rows());
        }
        Plan plan = Proofs.annealed(instance, iterations);
        Proofs.feasibleCost(instance, plan);
        Counted counted = new Counted(relaxation, plan);
        for (Row row : rows) {
            // Legs are told apart by crew segment, which the exhaustive test covers.
            if (IntStream.range(0, row.size())
                    .noneMatch(term -> row.subject(term) == Row.TRAINS && row.index(term) >= relaxation.firstLeg())) {
                long sum = IntStream.range(0, row.size())
                        .mapToLong(term -> row.coefficient(term) * counted.value(row.subject(term), row.index(term)))
                        .sum();
                assertThat(sum)
                        .as(instance.name())
                        .isBetween(row.kind() == Row.Kind.AT_MOST ? Long.MIN_VALUE : 0, (long) row.limit());
            }
        }
        return rows.stream()
                .filter(row -> row.size() > 2 && !relaxation.rows().contains(row))
                .count();
    }

    /** A plan in the relaxation's terms. */
    private static final class Counted {
        private final Relaxation relaxation;
        private final Network network;
        private final Moves moves;
        private final long[] trains;
        private final Map<String, int[]> arcsOf = new HashMap<>();
        private final Map<String, BitSet> stopsOf = new HashMap<>();
        private final Map<String, List<Integer>> trips = new HashMap<>();

        Counted(Relaxation relaxation, Plan plan) {
            this.relaxation = relaxation;
            network = relaxation.network();
            moves = relaxation.moves();
            trains = new long[relaxation.countCount()];
            for (Train train : plan.trains()) {
                int[] route = train.route().stream().mapToInt(network::station).toArray();
                arcsOf.put(
                        train.id(),
                        IntStream.range(1, route.length)
                                .map(i -> network.arc(route[i - 1], route[i]))
                                .toArray());
                stopsOf.put(train.id(), new BitSet());
            }
            plan.itineraries().stream()
                    .flatMap(itinerary -> itinerary.rides().stream())
                    .forEach(ride -> {
                        stopsOf.get(ride.train()).set(ride.pickupIndex());
                        stopsOf.get(ride.train()).set(ride.setOutIndex());
                    });
            arcsOf.forEach((train, arcs) -> {
                trains[relaxation.starts(arcs[0])]++;
                trains[relaxation.ends(arcs[arcs.length - 1])]++;
                along(new Ride(train, 0, arcs.length)).forEach(move -> trains[move]++);
            });
            plan.itineraries().forEach(itinerary -> trips.put(itinerary.block(), trip(itinerary)));
        }

        private List<Integer> along(Ride ride) {
            int[] arcs = arcsOf.get(ride.train());
            List<Integer> made = new ArrayList<>(
                    List.of(moves.depart(arcs[ride.pickupIndex()]), moves.run(arcs[ride.pickupIndex()])));
            for (int i = ride.pickupIndex() + 1; i < ride.setOutIndex(); i++) {
                int turn = moves.turn(arcs[i - 1], arcs[i]);
                made.addAll(
                        stopsOf.get(ride.train()).get(i)
                                ? List.of(moves.arrive(arcs[i - 1]), moves.stay(turn), moves.depart(arcs[i]))
                                : List.of(moves.pass(turn)));
                made.add(moves.run(arcs[i]));
            }
            made.add(moves.arrive(arcs[ride.setOutIndex() - 1]));
            return made;
        }

        /** With any loop over one arc cut out, as the relaxation assumes. */
        private List<Integer> trip(Itinerary itinerary) {
            List<Integer> trip = new ArrayList<>();
            for (Ride ride : itinerary.rides()) {
                if (!trip.isEmpty()) {
                    trip.add(moves.swap(network.tail(arcsOf.get(ride.train())[ride.pickupIndex()])));
                }
                trip.add(moves.ride());
                for (int move : along(ride)) {
                    if (moves.isRun(move) && trip.contains(move)) {
                        trip.subList(trip.indexOf(move), trip.size()).clear();
                    }
                    trip.add(move);
                }
            }
            return trip.isEmpty() ? List.of(moves.miss()) : trip;
        }

        long value(int subject, int index) {
            if (subject == Row.TRAINS) {
                return trains[index];
            }
            if (subject >= 0) {
                return Collections.frequency(
                        trips.get(network.instance().blocks().get(subject).id()), index);
            }
            return IntStream.range(0, network.blockCount())
                    .mapToLong(block -> relaxation.loads().size(Row.measure(subject), block) * value(block, index))
                    .sum();
        }
    }
}
