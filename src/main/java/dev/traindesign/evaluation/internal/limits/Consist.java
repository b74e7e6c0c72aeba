package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.model.Block;
import java.math.BigDecimal;

/** Some blocks, added up. */
public record Consist(int blocks, long cars, BigDecimal feet, BigDecimal tons) {
    public static final Consist NONE = new Consist(0, 0, BigDecimal.ZERO, BigDecimal.ZERO);

    public static Consist of(Block block) {
        return new Consist(1, block.cars(), block.lengthFeet(), block.weightTons());
    }

    public Consist plus(Consist other) {
        return new Consist(blocks + other.blocks, cars + other.cars, feet.add(other.feet), tons.add(other.tons));
    }

    public Consist negated() {
        return new Consist(-blocks, -cars, feet.negate(), tons.negate());
    }
}
