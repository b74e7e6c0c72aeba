package dev.traindesign.format.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Instance;
import dev.traindesign.testing.Api;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InstanceImportTest {
    private static final String STATIONS = "name,crew base\nA,yes\nB,no\nC,yes\nD,no\nE,\n";
    private static final String TRACK = "from,to,miles\nA,B,50\nB,C,60\nC,D,70\nD,E,10\n";
    private static final String TRAFFIC = "orig,dest,cars\nA,C,10\nB,D,20\n";

    /** Names and contents, in turn. */
    private static List<InstanceImport.File> files(String... texts) {
        return IntStream.range(0, texts.length / 2)
                .mapToObj(i -> new InstanceImport.File(texts[2 * i], texts[2 * i + 1].getBytes(UTF_8)))
                .toList();
    }

    private static ImportedInstance mapped(String mapping, List<InstanceImport.File> files) {
        MappingJson json =
                StrictJson.read(mapping.replace('\'', '"').getBytes(UTF_8), InputLimits.DEFAULT, MappingJson.class);
        return InstanceImport.read(files, json, true, InputLimits.DEFAULT);
    }

    private static Instance completed(String... texts) {
        return mapped("{}", files(texts)).parsed().instance();
    }

    private static List<String> described(List<Fault> faults) {
        return faults.stream().map(Fault::describe).toList();
    }

    private static List<String> errors(String mapping, String... texts) {
        return described(assertThrows(ImportException.class, () -> mapped(mapping, files(texts)))
                .faults());
    }

    @Test
    void completesTheExampleInAnyOrderAndSaysWhatItAssumed() {
        List<InstanceImport.File> files = new ArrayList<>(Stream.of("traffic.csv", "stations.csv", "track.csv")
                .map(name -> new InstanceImport.File(name, Api.example("exports/" + name)))
                .toList());
        ImportedInstance imported = mapped("{}", files);
        Instance instance = imported.parsed().instance();
        assertThat(instance.links()).hasSize(12);
        assertThat(instance.blocks().stream().mapToInt(Block::cars).sum()).isEqualTo(934);
        assertThat(imported.assumedCrewChanges()).containsExactlyInAnyOrder("Fenwick Mine", "Lowford");
        assertThat(String.join("\n", described(imported.assumptions())))
                .contains("crew segments", "60 feet a car", "Train start Cost", "2 flows");
        assertThat(String.join("\n", described(imported.parsed().warnings())))
                .contains("kilometres to miles", "tonnes to tons", "both directions", "traffic.csv, row 20");
        Collections.reverse(files);
        assertThat(mapped("{}", files)).isEqualTo(imported);
    }

    @Test
    void inventsNothingUnlessAsked() {
        ImportException refusal = assertThrows(
                ImportException.class,
                () -> InstanceImport.read(
                        files("a", STATIONS, "b", TRACK, "c", TRAFFIC),
                        InstanceImport.NO_MAPPING,
                        false,
                        InputLimits.DEFAULT));
        assertThat(described(refusal.faults()))
                .hasSize(18)
                .allMatch(gap -> gap.contains("give no") && gap.contains("--complete"));
        assertThat(refusal.mapping().values()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void leavesAWholeInstanceAsItIs(FileFormat format) {
        Instance whole = InstanceFiles.read(Api.example("p40_80D.json"), InputLimits.DEFAULT)
                .instance();
        for (boolean complete : List.of(false, true)) {
            ImportedInstance imported = InstanceImport.read(
                    List.of(new InstanceImport.File("all", InstanceFiles.write(whole, format))),
                    InstanceImport.NO_MAPPING,
                    complete,
                    InputLimits.DEFAULT);
            assertThat(imported.parsed().instance()).isEqualTo(whole);
            assertThat(imported.assumptions()).isEmpty();
        }
    }

    @Test
    void joinsCrewChangesAndReachesTheTrafficBeyondThem() {
        assertThat(completed("a", STATIONS, "b", TRACK, "c", TRAFFIC).crewSegments())
                .containsExactly(new CrewSegment("A", "C"), new CrewSegment("C", "D"));
    }

    @Test
    void printsAMappingThatSettlesUnknownHeadings() {
        List<InstanceImport.File> files =
                files("netz.csv", "von;nach;Strecke\nA;B;1,609344\nB;C;3,218688\n", "c.csv", "orig,dest,cars\nA,C,5\n");
        MappingJson offered =
                assertThrows(ImportException.class, () -> mapped("{}", files)).mapping();
        String edited = new String(JsonOutput.compact(offered), UTF_8)
                .replace("\"von\":\"\"", "'von':'from'")
                .replace("\"nach\":\"\"", "'nach':'to'")
                .replace("\"Strecke\":\"\"},\"units\":{}", "'Strecke':'miles'},'units':{'Strecke':'km'}");
        assertThat(mapped(edited, files).parsed().instance().links())
                .map(link -> link.miles().intValueExact())
                .containsExactly(1, 2);
    }

    @Test
    void takesValuesFromAMappingBeforeTheFilesAndTheStandardOnes() {
        ImportedInstance imported = mapped(
                "{'values': {'costs.trainMile': 25, 'tonsPerCar': 100}}",
                files(
                        "b",
                        TRACK,
                        "c",
                        TRAFFIC,
                        "prices.csv",
                        "Item,Value\nTrain start cost,900\nTrain travel cost per mile,12\n"));
        Instance instance = imported.parsed().instance();
        assertThat(instance.costs().trainMile()).isEqualByComparingTo("25");
        assertThat(instance.costs().trainStart()).isEqualByComparingTo("900");
        assertThat(instance.blocks().get(0).weightTons()).isEqualByComparingTo("1000");
        assertThat(described(imported.assumptions()))
                .noneMatch(made -> made.contains("trainMile") || made.contains("tonsPerCar"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'files': {'x': {}}}|no such file",
                "{'files': {'b': {'table': 'rails'}}}|no such table",
                "{'files': {'b': {'columns': {'miles': 'mile'}}}}|no such field",
                "{'files': {'b': {'units': {'Miles': 'km'}}}}|no such heading",
                "{'files': {'b': {'units': {'miles': 'leagues'}}}}|no such unit",
                "{'values': {'costs.trainMiles': 1}}|no such value",
                "{'values': {'limits.swapsPerBlock': 1.5}}|whole number",
                "{'values': {'limits.blocksPerTrain': 0}}|/values/limits.blocksPerTrain"
            })
    void namesAFaultInAMapping(String mapping, String message) {
        assertThat(errors(mapping, "b", TRACK, "c", TRAFFIC))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void countsNoTrafficTwiceWithoutAWord() {
        assertThat(errors("{}", "b", TRACK, "c", TRAFFIC, "d", TRAFFIC))
                .singleElement()
                .asString()
                .contains("given twice");
        String waybills = "waybill,origin,destination,wagons\n1,A,C,10\n";
        assertThat(errors("{}", "b", TRACK, "c", TRAFFIC, "d", waybills))
                .singleElement()
                .asString()
                .contains("Both this and c");
        assertThat(mapped("{'files': {'d': {'table': 'ignore'}}}", files("b", TRACK, "c", TRAFFIC, "d", waybills))
                        .parsed()
                        .instance()
                        .blocks())
                .hasSize(2);
        assertThat(completed("b", TRACK, "c", TRAFFIC, "cancelled.csv", TRAFFIC + "A,B,1\n")
                        .blocks())
                .hasSize(2);
        assertThat(completed("b", TRACK, "coal", TRAFFIC, "grain", TRAFFIC + "A,B,1\n")
                        .blocks())
                .hasSize(5);
    }

    @Test
    void namesTheFileOfEachFault() {
        assertThat(errors("{}", "b.csv", TRACK, "c.csv", TRAFFIC + "A,Q,1\n"))
                .singleElement()
                .asString()
                .contains("c.csv, row 4, column B (\"Q\")");
        assertThat(errors("{}", "b.csv", TRACK, "c.pdf", "%PDF-1.7"))
                .singleElement()
                .asString()
                .contains("c.pdf", "PDF document");
        assertThat(errors("{}", "b.csv", TRACK.replace("miles", "km"), "c.csv", "orig,dest,cars,weight\nA,C,1,80\n"))
                .singleElement()
                .asString()
                .contains("c.csv, row 1, column D", "no unit");
    }

    @Test
    void matchesNamesThatDifferOnlyInCaseOrSpaces() {
        assertThat(completed("a", STATIONS, "b", TRACK + "b,\u00A0a,50\n", "c", TRAFFIC.replace("B,D", "b,d")))
                .isEqualTo(completed("a", STATIONS, "b", TRACK, "c", TRAFFIC));
    }

    @Test
    void doubtsAWeightThatNoCarHas() {
        assertThat(described(mapped("{}", files("b", TRACK, "c", "orig,dest,cars,weight\nA,C,100,80\n"))
                        .parsed()
                        .warnings()))
                .singleElement()
                .asString()
                .contains("row 2, column D", "tons a car");
    }

    @Test
    void settlesTwoDistancesOnTheSafeSide() {
        assertThat(completed("b", TRACK + "B,A,50.2\n", "c", TRAFFIC)
                        .links()
                        .get(0)
                        .miles())
                .isEqualByComparingTo("50.2");
    }

    @Test
    void holdsCutFlowsToTheLimitOnBlocks() {
        assertThrows(
                InputTooLargeException.class, () -> completed("b", TRACK, "c", TRAFFIC + "A,B,1000000\n".repeat(9)));
    }

    @Test
    void losesNoCarAndLeavesNoneWithoutARoute() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int count = 2 + random.nextInt(30);
            StringBuilder stations = new StringBuilder("station,crew_change\n");
            StringBuilder track = new StringBuilder("from,to,km,max tonnes,max trains\n");
            StringBuilder traffic = new StringBuilder("from,to,wagons,tonnes\n");
            Set<List<Integer>> links = new HashSet<>();
            int cars = 0;
            long tonnes = 0;
            for (int i = 0; i < count; i++) {
                stations.append("s" + i + "," + (seed % 3 > 0 && random.nextInt(4) == 0 ? "Y" : "N") + "\n");
                // The first link of each station is open, and no shorter way runs beside it.
                for (int extra = 0; i > 0 && extra < 1 + random.nextInt(2); extra++) {
                    int other = random.nextInt(i);
                    if (links.add(List.of(other, i))) {
                        track.append("s" + other + ",s" + i + "," + (100 + random.nextInt(100)) + ","
                                + (1000 + random.nextInt(9000)) + "," + (extra > 0 && random.nextBoolean() ? 0 : 99)
                                + "\n");
                    }
                }
                int flow = 1 + random.nextInt(400);
                int weight = flow * 70 + random.nextInt(100);
                traffic.append("s" + i + ",s" + random.nextInt(count) + "," + flow + "," + weight + "\n");
                cars += flow;
                tonnes += weight;
            }
            Instance instance = completed("a", stations.toString(), "b", track.toString(), "c", traffic.toString());
            assertThat(UndeliverableBlocks.of(instance)).as("seed %d", seed).isEmpty();
            assertThat(instance.blocks().stream().mapToInt(Block::cars).sum()).isEqualTo(cars);
            assertThat(instance.blocks().stream()
                                    .mapToDouble(block -> block.weightTons().doubleValue())
                                    .sum()
                            * 0.90718474)
                    .isBetween(tonnes - 0.1, tonnes + 0.1);
        }
    }
}
