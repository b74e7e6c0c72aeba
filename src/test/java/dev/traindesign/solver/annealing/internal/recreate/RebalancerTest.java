package dev.traindesign.solver.annealing.internal.recreate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One block rides from A over B to C. The way back is over B, of 20 miles, or over D, of 60. */
class RebalancerTest {
    @Test
    void aReturnOfTwoLegsIsAddedThoughNeitherPaysAlone() {
        EngineFixture fixture = ring(1000, 4);

        assertThat(legs(fixture, fixture.firstPlan())).containsExactlyInAnyOrder("AB", "BC", "CB", "BA");
    }

    @Test
    void aReturnGoesRoundALinkThatIsFull() {
        EngineFixture fixture = ring(1000, 1);

        assertThat(legs(fixture, fixture.firstPlan())).containsExactlyInAnyOrder("AB", "BC", "CD", "DA");
    }

    @Test
    void aReturnDearerThanTheImbalanceIsNotAdded() {
        EngineFixture fixture = ring(90, 4);

        assertThat(legs(fixture, fixture.firstPlan())).containsExactlyInAnyOrder("AB", "BC");
    }

    @Test
    void aLongReturnGivesWayToAShortOneInOneWalk() {
        EngineFixture fixture = ring(1000, 4);
        Draft draft = fixture.firstPlan();
        LegPaths paths = new LegPaths(draft, new Rng(1));
        Move move = new Move(draft, paths);
        for (int leg = 0; leg < draft.legs.hopCount(); leg++) {
            if (draft.itineraries.isEmpty(leg)) {
                move.close(leg);
            }
        }
        Network network = draft.problem.network;
        move.open(draft.problem.directionBetween(network.station("C"), network.station("D")));
        move.open(draft.problem.directionBetween(network.station("D"), network.station("A")));

        new Rebalancer(draft, move, paths, new Rng(1)).drop();

        assertThat(legs(fixture, draft)).containsExactlyInAnyOrder("AB", "BC", "CB", "BA");
    }

    private static List<String> legs(EngineFixture fixture, Draft draft) {
        fixture.assertFeasible(draft);
        List<String> legs = new ArrayList<>();
        fixture.planOf(draft).trains().forEach(train -> {
            for (int i = 1; i < train.route().size(); i++) {
                legs.add(train.route().get(i - 1) + train.route().get(i));
            }
        });
        return legs;
    }

    /** Each link is a crew segment, a train mile costs 10, and crew imbalance is free. */
    private static EngineFixture ring(int trainImbalance, int mostTrains) {
        BigDecimal ten = BigDecimal.TEN;
        BigDecimal thirty = BigDecimal.valueOf(30);
        List<Link> links = List.of(
                new Link("A", "B", ten, ten, ten, mostTrains),
                new Link("B", "C", ten, ten, ten, mostTrains),
                new Link("C", "D", thirty, ten, ten, mostTrains),
                new Link("D", "A", thirty, ten, ten, mostTrains));
        return new EngineFixture(
                new Instance(
                        null,
                        Stream.of("A", "B", "C", "D")
                                .map(id -> new Station(id, ten))
                                .toList(),
                        links,
                        links.stream()
                                .map(link -> new CrewSegment(link.from(), link.to()))
                                .toList(),
                        List.of(new Block("block", "A", "C", 10, ten, ten)),
                        new UnitCosts(
                                ten,
                                ten,
                                ten,
                                ten,
                                BigDecimal.ZERO,
                                BigDecimal.valueOf(trainImbalance),
                                BigDecimal.valueOf(5000)),
                        new Limits(
                                8, 3, 4, Limits.LinkTrainsCounted.BOTH_DIRECTIONS, Limits.BlocksCounted.WHOLE_ROUTE)),
                1);
    }
}
