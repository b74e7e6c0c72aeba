package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrainAssignmentTest {
    private static final String LINE = "AB10 BC10 CD10";

    @Test
    void step12OrdersByLengthThenByLikeBlocksThenByCars() {
        Sketch sketch = new Sketch(LINE, "AD", "AB90 CD2 AD1 CD3 BC95");
        assertThat(TrainAssignment.inOrder(sketch.territory.network, sketch.blocks))
                .extracting(block -> block.cars)
                .containsExactly(1, 3, 2, 95, 90);
    }

    @Test
    void step13PutsAContainedPathOnTheEarlierBlocksTrain() {
        Sketch sketch = assigned(new Sketch(LINE, "AD BC", "BC5 AD5 CB5"));
        assertThat(sketch.rides(0)).containsExactly("B>C on ABCD");
        assertThat(sketch.trains()).containsExactlyInAnyOrder("ABCD", "CB");
    }

    @Test
    void aPathThatOnlyOverlapsGetsItsOwnTrain() {
        assertThat(assigned(new Sketch(LINE, "AD", "AC5 BD5")).trains()).containsExactly("ABCD", "ABCD");
    }

    @Test
    void aBlockGetsItsOwnTrainWhereALimitForbidsSharing() {
        assertThat(assigned(new Sketch(LINE, "AD BC", "AD60 BC41")).rides(1)).containsExactly("B>C on BC");
        for (Limits limits : List.of(new Limits(1, 3, 4), new Limits(8, 3, 1))) {
            assertThat(assigned(new Sketch(LINE, "AD BC", "AD5 BC5", limits)).rides(1))
                    .containsExactly("B>C on BC");
        }
    }

    @Test
    void aBlockThatMeetsAFullLinkStaysMissed() {
        Sketch sketch = assigned(new Sketch("AB10/1", "AB", "AB70 AB60"));
        assertThat(sketch.rides(0)).containsExactly("A>B on AB");
        assertThat(sketch.rides(1)).isEmpty();
    }

    private static Sketch assigned(Sketch sketch) {
        TrainAssignment.inOrder(sketch.territory.network, sketch.blocks)
                .forEach(new TrainAssignment(sketch.plan, sketch.crewSelection)::assign);
        sketch.verifiedCost();
        return sketch;
    }
}
