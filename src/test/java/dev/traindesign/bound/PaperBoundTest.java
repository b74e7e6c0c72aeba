package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.testing.CompetitionData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperBoundTest {
    @Test
    void isThePapersOnExample1() throws IOException {
        assertThat(PaperBound.of(read(Path.of("examples/example1.json"))).total())
                .isEqualTo("32957.25");
    }

    @ParameterizedTest
    @CsvSource({"example, 10956.25, 0", "dataset1, 1659981.975, 0", "dataset2, 2751153.625, 420000"})
    void hasItsKnownValueOnTheCompetitionsInstances(String name, String total, String missed) throws IOException {
        PaperBound bound = PaperBound.of(read(CompetitionData.file("ras2011/" + name + ".csv")));
        assertThat(bound.total()).isEqualTo(total);
        assertThat(bound.missedCars()).isEqualTo(missed);
    }

    /** A line A-B-C-X of ten miles a link. The one crew runs from A to C, and a train takes two blocks. */
    @Test
    void eachTermCanBeFollowedByEye() {
        BigDecimal ten = BigDecimal.TEN;
        Instance line = new Instance(
                null,
                Stream.of("A", "B", "C", "X").map(id -> new Station(id, ten)).toList(),
                List.of(
                        new Link("A", "B", ten, ten, ten, 9),
                        new Link("B", "C", ten, ten, ten, 9),
                        new Link("C", "X", ten, ten, ten, 9)),
                List.of(new CrewSegment("A", "C")),
                Stream.of("AC", "AB", "BC", "BA", "AX", "BB")
                        .map(ends -> new Block(ends, ends.substring(0, 1), ends.substring(1), 2, ten, ten))
                        .toList(),
                new UnitCosts(whole(400), whole(7), whole(350), whole(3), whole(600), whole(1000), whole(5000)),
                new Limits(2, 3, 4));
        assertThat(PaperBound.of(line))
                .isEqualTo(new PaperBound(
                        whole(3 * 2 * (20 + 10 + 10 + 10)),
                        whole(400 * 2),
                        whole(7 * (20 + 10)),
                        whole(350 * 2),
                        whole(5000 * 2)));
    }

    private static BigDecimal whole(int value) {
        return BigDecimal.valueOf(value);
    }

    private static Instance read(Path file) throws IOException {
        return InstanceFiles.read(Files.readAllBytes(file), InputLimits.DEFAULT).instance();
    }
}
