package dev.traindesign.format;

import static dev.traindesign.format.Example.CSV;
import static dev.traindesign.format.Example.EXAMPLE;
import static dev.traindesign.format.Example.csv;
import static dev.traindesign.format.Example.errors;
import static dev.traindesign.format.Example.read;
import static dev.traindesign.format.Example.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A unit is honoured wherever it is stated, and a doubt about one is never settled in silence. */
class UnitsTest {
    private static final String LINKS =
            "Origin;Destination;Distance;Max Train Length(Feet);Max Tonnage (Tons);Max # of Trains;\n";
    private static final String LAST_LINK = "A;E;250;6200;6500;6;\n";

    /** Example 1 has 76, 4100, 290, 420, 60 and 10 in these places. */
    private static String probes(Instance instance) {
        return Stream.of(
                        instance.links().get(0).miles(),
                        instance.links().get(0).maxLengthFeet(),
                        instance.blocks().get(0).lengthFeet(),
                        instance.blocks().get(0).weightTons(),
                        instance.stations().get(0).swapCost(),
                        instance.costs().trainMile())
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining(" "));
    }

    static Stream<Arguments> statedUnits() {
        String km = "47.224 4100 290 420 60 10";
        String tonnes = "76 4100 290 462.971 60 10";
        return Stream.of(
                arguments(csv(";Distance;", ";Distance (km);"), km),
                arguments(csv(";Distance;", ";length_km;"), km),
                arguments(csv(";Distance;", ";Kilometres;"), km),
                arguments(csv(";76;", ";76 km;"), km),
                arguments(csv("Network;", "Network in km;"), km),
                arguments(csv("Network;;", "Network;all distances in kilometres;"), km),
                arguments(csv(LINKS, ";;km\n" + LINKS), km),
                arguments(csv(LINKS, LINKS + ";;[km];[ft];[tons];\n"), km),
                arguments(csv(LINKS, LINKS + "Unit;-;km;ft;tons;count\n"), km),
                arguments(csv(LINKS, LINKS.replace(";\n", ";Distances in km\n")), km),
                arguments(csv(LINKS, LINKS.replace(";\n", ";Distance unit\n")).replace("5600;6;", "5600;6;km"), km),
                arguments(csv("5600;6;", "5600;6;km"), km),
                arguments(csv(LAST_LINK, LAST_LINK + "Note: distances are in km\n"), km),
                arguments("All distances in km, weights in tons\n\n" + CSV, km),
                arguments(CSV + "\nUnits: km\n", km),
                arguments(csv(";Distance;", ";Distance (m);"), "0.047224 4100 290 420 60 10"),
                arguments(csv("Length(Feet)", "Length (m)"), "76 13451.444 290 420 60 10"),
                arguments(csv("Total Tonnage (Tons)", "Weight (metric tons)"), tonnes),
                arguments(csv("Total Tonnage (Tons)", "gross_tonnes"), tonnes),
                arguments(
                        csv("Total Tonnage (Tons)", "Weight").replace("Blocks;", "Blocks (weights in tonnes);"),
                        tonnes),
                arguments(
                        csv("Total Tonnage (Tons)", "Weight (t)").replace(";Distance;", ";km;"),
                        "47.224 4100 290 462.971 60 10"),
                arguments(csv("Total Tonnage (Tons)", "Weight (lbs)"), "76 4100 290 0.21 60 10"),
                arguments(csv("Total Tonnage (Tons)", "Tons ('000)"), "76 4100 290 420000 60 10"),
                arguments(csv("Total Tonnage (Tons)", "Tons per car"), "76 4100 290 2100 60 10"),
                arguments(csv("Total Length (Feet)", "Length (ft/car)"), "76 4100 1450 420 60 10"),
                arguments(csv("BlockSwap Cost", "BlockSwap Cost ($000)"), "76 4100 290 420 60000 10"),
                arguments(csv("Network Nodes", "Network Nodes (costs in thousands)"), "76 4100 290 420 60000 10"),
                arguments("All costs in $000\n\n" + CSV, "76 4100 290 420 60000 10000"),
                arguments(csv("Train travel cost per mile", "Train travel cost per km"), "76 4100 290 420 60 16.09344"),
                arguments(csv("Values;", "Values;Unit").replace("mile;10;", "mile;10;cents"), "76 4100 290 420 60 0.1"),
                arguments(
                        csv("Values;", "Values;Remark").replace("mile;10;", "mile;10;quoted in cents"),
                        "76 4100 290 420 60 0.1"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("statedUnits")
    void convertsAndSaysSo(String text, String expected) {
        ParsedInstance parsed = read(text);
        assertThat(probes(parsed.instance())).isEqualTo(expected);
        assertThat(warnings(parsed)).anyMatch(warning -> warning.matches(".* were (converted from|multiplied by) .*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Distances converted from km",
                "1 mile is 1.6 km",
                "Speeds in km/h",
                "Prepared by M. Smith",
                "Fuel in kg",
                "All figures in miles, feet and tons",
                "About 2,000 cars a week",
                "Yard costs for 2027"
            })
    void takesNoUnitFromANoteThatStatesNone(String note) {
        assertThat(read(note + "\n\n" + CSV).instance()).isEqualTo(EXAMPLE);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments(csv("Length(Feet)", "Length (cars)"), "not clear"),
                arguments(csv("BlockSwap Cost", "BlockSwap Cost ($M)"), "not clear"),
                arguments(csv("BlockSwap Cost", "BlockSwap Cost (per car)"), "not clear"),
                arguments(csv(";76;", ";76 kg;"), "not clear"),
                arguments(csv("Network Nodes", "Network Nodes (thousands)"), "not clear"),
                arguments(csv("Blocks;", "Blocks (weights in tonnes);"), "contradicts"),
                arguments(CSV.replace("(Feet)", "(m)").replace("(Tons)", "(tonnes)"), "no unit"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("doubts")
    void refusesWhatStaysAmbiguous(String text, String message) {
        assertThat(errors(text)).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @EnumSource
    void readsUnitsInFormatsAndSheetNames(Workbooks.Kind kind) throws IOException {
        Workbooks formatted = new Workbooks(kind)
                .sheet("Sheet1", CSV)
                .format("C21", "0.0\\ \"km\"")
                .format("D21", "#,##0,\"k\"");
        assertThat(probes(read(formatted.bytes()).instance())).isEqualTo("47.224 4100 290 420 60 10");
        Workbooks named = new Workbooks(kind)
                .sheet("Data", CSV.replace(Example.sections().get(2), ""))
                .sheet("Track km", Example.sections().get(2));
        assertThat(probes(read(named.bytes()).instance())).isEqualTo("47.224 4100 290 420 60 10");
    }

    @Test
    void countsTrainsByDirectionIfTheHeadingSaysSo() {
        String text = csv("Max # of Trains", "Max trains each way");
        assertThat(read(text).instance().limits().linkTrainsCounted())
                .isEqualTo(Limits.LinkTrainsCounted.PER_DIRECTION);
        assertThat(errors(text + "Link trains counted;BOTH_DIRECTIONS\n"))
                .singleElement()
                .asString()
                .contains("disagrees");
    }
}
