package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.testing.RandomInstances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Step 1.1. In each case the sieve under test overrules what the later ones would choose. */
class CrewSelectionTest {
    private static final String LINE = "AB10 BC10 CD10 ";

    @Test
    void step111TakesTheFewestSwaps() {
        assertChosen(LINE + "XA50 DY50", "AC BD XY", "A>D on XABCDY");
    }

    @Test
    void overlappingCrewsNeedATrainEach() {
        Sketch sketch = new Sketch(LINE, "AC BD", "AD1");
        assertThat(cover(sketch)).hasSize(2).satisfies(rides -> {
            assertThat(rides.get(0)).startsWith("A>").endsWith("on ABC");
            assertThat(rides.get(1)).endsWith(">D on BCD");
        });
    }

    @Test
    void step112TakesCrewsThatStartAtTheOrigin() {
        assertChosen(LINE + "XA1 DY50", "XD AY", "A>D on ABCDY");
    }

    @Test
    void step113TakesCrewsThatEndAtTheDestination() {
        assertChosen(LINE + "WA1 XA50 DY1", "WY XD", "A>D on XABCD");
    }

    @Test
    void step114TakesTheFewestTrainMiles() {
        assertChosen(LINE + "DY50 DZ5", "AY AB BZ", "A>D on AB+BCDZ");
    }

    @Test
    void thePapersExampleInStep114TakesTheCrewsThatDoNotOverlap() {
        assertChosen(LINE, "AC BD AB", "A>D on AB+BCD");
    }

    @Test
    void step115TakesTheFewestCrews() {
        assertChosen(LINE, "AB BC CD BD", "A>D on AB+BCD");
    }

    @Test
    void thePathKeepsToLinksThatCrewsRun() {
        assertChosen("AD5 AB10 BD10", "AB BD", "A>D on AB+BD");
    }

    @Test
    void aCrewThatNeedsAFullLinkIsPassedOver() {
        Sketch sketch = new Sketch(LINE + "XA1 DY1/1", "AY XD DY", "AD1");
        assertThat(cover(sketch)).containsExactly("A>D on ABCDY");
        sketch.run("DY");
        assertThat(cover(sketch)).containsExactly("A>D on XABCD");
    }

    @Test
    void aCrewThatNeedsTooManyWorkEventsIsPassedOver() {
        assertThat(cover(new Sketch(LINE + "XA1 DY1", "XY", "AD1", new Limits(8, 3, 1))))
                .isEmpty();
    }

    @Test
    void theSweepFindsWhatListingAndSievingEveryCoverWould() {
        int compared = 0;
        for (long seed = 0; seed < 150; seed++) {
            Instance random = RandomInstances.of(seed, 12, 10);
            Sketch sketch = new Sketch(new Instance(
                    null,
                    random.stations(),
                    random.links(),
                    random.crewSegments(),
                    random.blocks(),
                    random.costs(),
                    new Limits(8, 3, 4)));
            for (LiveBlock block : sketch.blocks) {
                if (block.shortestPath.length > 1) {
                    List<long[]> covers = new ArrayList<>();
                    list(sketch.territory, block, 0, -1, new long[5], covers);
                    assertThat(ranks(sketch, block))
                            .as("seed %d", seed)
                            .isEqualTo(Collections.min(covers, Arrays::compare));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    /** Lists covers by their five ranks: trains, starts elsewhere, ends elsewhere, miles, crews. */
    private static void list(
            Territory territory, LiveBlock block, int from, int last, long[] ranks, List<long[]> covers) {
        int[] path = block.shortestPath;
        CrewPaths crews = territory.crews;
        if (from == path.length) {
            ranks[2] = crews.end(last) == block.destination ? 0 : 1;
            covers.add(ranks);
            return;
        }
        int station = territory.network.tail(path[from]);
        for (int crew = 0; crew < crews.directionCount(); crew++) {
            List<Integer> arcs = Arrays.stream(crews.arcs(crew)).boxed().toList();
            for (int to = from; to < path.length && arcs.contains(path[to]); to++) {
                boolean sameTrain = last >= 0 && crews.end(last) == station && crews.start(crew) == station;
                long startsElsewhere = last >= 0 ? ranks[1] : crews.start(crew) == station ? 0 : 1;
                long[] longer = {
                    ranks[0] + (sameTrain ? 0 : 1), startsElsewhere, 0, ranks[3] + crews.miles(crew), ranks[4] + 1
                };
                list(territory, block, to + 1, crew, longer, covers);
            }
        }
    }

    private static long[] ranks(Sketch sketch, LiveBlock block) {
        List<LiveRide> rides = sketch.crewSelection.cover(block.shortestPath);
        LiveRide last = rides.get(rides.size() - 1);
        return new long[] {
            rides.size(),
            rides.get(0).pickup() == 0 ? 0 : 1,
            last.setOut() == last.train().arcs.length ? 0 : 1,
            rides.stream()
                    .flatMapToInt(ride -> Arrays.stream(ride.train().arcs))
                    .mapToLong(sketch.territory.network::miles)
                    .sum(),
            rides.stream().mapToInt(ride -> ride.train().legs.length).sum()
        };
    }

    /** For a block from A to D, whichever way round the crew segments are listed. */
    private static void assertChosen(String links, String crews, String ride) {
        assertThat(cover(new Sketch(links, crews, "AD1"))).containsExactly(ride);
        assertThat(cover(new Sketch(links, new StringBuilder(crews).reverse().toString(), "AD1")))
                .containsExactly(ride);
    }

    private static List<String> cover(Sketch sketch) {
        return sketch.describe(sketch.crewSelection.cover(sketch.blocks.get(0).shortestPath));
    }
}
