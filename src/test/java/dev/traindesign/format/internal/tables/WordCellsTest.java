package dev.traindesign.format.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordCellsTest {
    private final Faults faults = new Faults();

    private String read(String cell, Kind<?> item) {
        return WordCells.read(cell, new Kind.ListOf<>(item), () -> Place.ofCell("Blocks", 2, "G"), faults)
                .orElseThrow()
                .toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0, 2, 4", "0;2;4", "0 2  4", "0,2,4,"})
    void numbersArePartedByCommasSemicolonsOrBlanks(String cell) {
        assertThat(read(cell, Kind.LIMIT)).isEqualTo("[0,2,4]");
        assertThat(faults.hasErrors()).isFalse();
    }

    @Test
    void namesKeepTheirBlanks() {
        assertThat(read("Kansas City, Fort Smith", Kind.STATION)).isEqualTo("[\"Kansas City\",\"Fort Smith\"]");
    }

    @Test
    void anItemOfAnotherKindIsNamed() {
        read("0, Tue", Kind.LIMIT);

        assertThat(assertThrows(InvalidInputException.class, faults::throwIfAny).faults())
                .containsExactly(new Fault(
                        Place.ofCell("Blocks", 2, "G"),
                        "Tue",
                        "This is not a whole number.",
                        "Write whole numbers parted by commas, such as 0, 2, 4."));
    }
}
