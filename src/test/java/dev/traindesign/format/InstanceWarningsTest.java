package dev.traindesign.format;

import static dev.traindesign.format.Example.EXAMPLE;
import static dev.traindesign.format.Example.csv;
import static dev.traindesign.format.Example.read;
import static dev.traindesign.format.Example.sections;
import static dev.traindesign.format.Example.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InstanceWarningsTest {
    @Test
    void namesEachBlockThatNoPlanCanCarry() {
        String text = csv("E;20;", "F;20\nE;20;").replace("b1;C;A", "b1;C;F").replace("48;2976", "48;9976");
        assertThat(warnings(read(text)))
                .satisfiesExactly(
                        warning -> assertThat(warning)
                                .contains("row 12 (\"b1\")", "no links lead from C to F", "Add the missing links"),
                        warning -> assertThat(warning)
                                .contains("row 13 (\"b2\")", "9976 feet it is too long", "Split the block"));
    }

    @Test
    void keepsABlockThatStartsAtItsDestination() {
        ParsedInstance parsed = read(csv("b1;C;A", "b1;C;C"));
        assertThat(parsed.instance().blocks()).hasSize(7);
        assertThat(warnings(parsed)).singleElement().asString().contains("row 11", "starts at its destination");
    }

    @Test
    void dropsARepeatedCrewSegment() {
        ParsedInstance parsed = read(csv("D;E;;;;;\n", "D;E;;;;;\nA;B\n"));
        assertThat(parsed.instance()).isEqualTo(EXAMPLE);
        assertThat(warnings(parsed)).singleElement().asString().contains("row 35", "repeats the one at row 30");
    }

    @Test
    void saysWhatItRounded() {
        ParsedInstance parsed = read(csv(";76;", ";76.12345678;"));
        assertThat(parsed.instance().links().get(0).miles()).isEqualTo("76.123457");
        assertThat(warnings(parsed)).singleElement().asString().contains("rounded to 76.123457");
    }

    @Test
    void warnsOfCostsTooFarApartForTheSearch() {
        String never = csv("railcar;5000", "railcar;1000000000000");
        assertThat(read(never).warnings()).isEmpty();
        assertThat(warnings(read(never.replace("A;5;", "A;1000000;"))))
                .singleElement()
                .asString()
                .contains("costs lie so far apart");
    }

    @Test
    void givesUpOnRoutesThatWouldHoldUpTheUpload() {
        int count = 4000;
        String text = "Node;Swap cost\n" + rows(count, i -> i + ";0")
                + "Block;From;To;Cars;Length;Weight\nb;0;1;1;1;1\n"
                + "From;To;Miles;Max length;Max weight;Max trains\n"
                + rows(count - 1, i -> i + ";" + (i + 1) + ";1;9;9;9")
                + "Node1;Node2\n" + rows(count - 1, i -> i + ";" + (count - 1))
                + sections().get(4);
        assertThat(warnings(read(text))).singleElement().asString().contains("were not checked for a route");
    }

    private static String rows(int count, Function<Integer, String> row) {
        return IntStream.range(0, count).boxed().map(row).collect(Collectors.joining("\n", "", "\n"));
    }
}
