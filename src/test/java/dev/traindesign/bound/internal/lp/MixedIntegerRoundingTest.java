package dev.traindesign.bound.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MixedIntegerRoundingTest {
    @Test
    void keepsEveryWholeSolution() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2_000; trial++) {
            long[] a = random.longs(3, -20, 21).toArray();
            long b = random.nextInt(61) - 30L;
            MixedIntegerRounding rounding = new MixedIntegerRounding(b, 1L + random.nextInt(20));
            for (int z = 0; z < 125; z++) {
                int[] whole = {z % 5, z / 5 % 5, z / 25};
                if (IntStream.range(0, 3).mapToLong(i -> a[i] * whole[i]).sum() <= b) {
                    assertThat(IntStream.range(0, 3)
                                    .mapToLong(i -> rounding.of(a[i]) * whole[i])
                                    .sum())
                            .isLessThanOrEqualTo(rounding.limit());
                }
            }
        }
    }

    @Test
    void asksForTwoTrainsWhereTheLoadFillsOneAndABit() {
        MixedIntegerRounding rounding = new MixedIntegerRounding(-13, 10);

        assertThat(rounding.of(-10)).isNegative();
        assertThat(rounding.limit()).isEqualTo(2 * rounding.of(-10));
    }
}
