package dev.traindesign.solver.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.solver.Rng;
import dev.traindesign.testing.Edits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OccupancyTest {
    private static final int CYCLE = 60;

    @Test
    void itAgreesWithCountingEveryMinute() {
        Rng rng = new Rng(1);
        for (int trial = 0; trial < 400; trial++) {
            int capacity = 1 + rng.below(4);
            int minutes = 1 + rng.below(rng.chance(0.2) ? 150 : 25);
            Occupancy occupancy = new Occupancy("", capacity, minutes, CYCLE);
            List<Integer> starts = new ArrayList<>();
            for (int step = 0; step < 30; step++) {
                int minute = rng.below(4 * CYCLE) - CYCLE;
                if (!occupancy.clashes() && minutes <= CYCLE) {
                    int direction = rng.chance(0.5) ? 1 : -1;
                    assertThat(occupancy.minutesToRoom(minute, direction))
                            .isEqualTo(IntStream.range(0, CYCLE)
                                    .filter(shift -> mostAtOnce(Edits.plus(starts, minute + direction * shift), minutes)
                                            <= capacity)
                                    .findFirst()
                                    .orElse(CYCLE));
                }
                if (starts.isEmpty() || rng.chance(0.55)) {
                    starts.add(minute);
                    occupancy.hold(minute);
                } else {
                    occupancy.release(starts.remove(rng.below(starts.size())));
                }
                assertThat(occupancy.clashes()).isEqualTo(mostAtOnce(starts, minutes) > capacity);
            }
        }
    }

    private static int mostAtOnce(List<Integer> starts, int minutes) {
        int[] held = new int[CYCLE];
        starts.forEach(start ->
                IntStream.range(start, start + minutes).forEach(minute -> held[Math.floorMod(minute, CYCLE)]++));
        return Arrays.stream(held).max().orElseThrow();
    }
}
