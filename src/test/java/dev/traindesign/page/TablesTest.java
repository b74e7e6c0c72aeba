package dev.traindesign.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Finding one's way in a plan of more trains than fit on a page. */
class TablesTest extends BrowserTest {
    private static final String FIRST_COLUMN = ".list td:first-child";
    private static final int TRAINS = 120;

    @Test
    void trainsShowTheirLoadAndAreFoundFilteredPrintedAndExportedWhole() throws IOException {
        browser.open("#/jobs/" + shuttles() + "/trains");
        browser.type(".list [type=search]", "t10");
        assertThat(browser.texts(FIRST_COLUMN)).containsExactly("t10");
        assertThat(browser.texts(".list tbody tr")).containsExactly("t10 York =York East 100 1 10 1,000 8%");

        browser.type(".list [type=search]", " ");
        assertThat(browser.texts(".list tbody .badge")).hasSize(17).startsWith("1%");
        browser.type(filter("From"), "york");
        browser.shows(".list footer", "1–50 of 60");
        browser.type(filter("Cars"), ">10");
        browser.click("Tons");
        browser.click("t120");
        browser.shows(".detail header", "Train t120", "100% full on average");
        assertThat(browser.address()).contains("trains.from=york", "trains.cars=%3E10", "trains.sort=-tons");

        browser.reload();
        browser.shows(".list footer", "1–50 of 55");
        List<String> expected = IntStream.iterate(TRAINS, n -> n > 10, n -> n - 2)
                .mapToObj(n -> "t" + n)
                .toList();
        assertThat(browser.texts(FIRST_COLUMN)).isEqualTo(expected.subList(0, 50));

        browser.script("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.texts(FIRST_COLUMN)).isEqualTo(expected);
        browser.script("dispatchEvent(new Event('afterprint'))");
        assertThat(browser.texts(FIRST_COLUMN)).hasSize(50);

        browser.click("Export");
        List<String> lines = new String(browser.downloaded("Shuttles-trains.csv"), UTF_8)
                .lines()
                .toList();
        assertThat(lines.get(1)).startsWith("t120,York,'=York East,100,1,120,12000,100");
        assertThat(lines.stream().skip(1).map(line -> line.split(",", 2)[0])).isEqualTo(expected);

        browser.type(filter("To"), "York");
        browser.shows(".list footer", "No trains match");
    }

    @Test
    void changedBlocksAreFoundByStation() {
        String example = new String(Api.example("example1.csv"), UTF_8);
        String before = solved(example.getBytes(UTF_8));
        String after = solved(example.replaceAll("\"b(\\d)\";", "\"c$1\";").getBytes(UTF_8));
        browser.open("#/compare?before=" + before + "&after=" + after);
        browser.type("[aria-label='Filter changed blocks by From']", "C");
        List<String> fromC = solution(before)
                .get("blocks")
                .valueStream()
                .filter(block -> block.get("origin").asString().equals("C"))
                .map(block -> block.get("id").asString())
                .toList();
        assertThat(browser.texts("[aria-label='changed blocks'] td:first-child"))
                .hasSize(2 * fromC.size())
                .containsAll(fromC);
    }

    private static String filter(String column) {
        return "[aria-label='Filter trains by " + column + "']";
    }

    /** Train n carries n cars, of a limit of 120. Even ones leave York, and odd ones return. */
    private String shuttles() {
        String blocks = each("""
                {"id": "b%1$d", "origin": "%2$s", "destination": "%3$s", "cars": %1$d, "lengthFeet": %1$d, "weightTons": %1$d00}""");
        String trains = each("""
                {"id": "t%d", "route": ["%s", "%s"], "crewChanges": []}""");
        String rides = each("""
                {"id": "b%1$d", "rides": [{"train": "t%1$d", "pickupIndex": 0, "setOutIndex": 1}]}""");
        String request = """
                {"instance": {"name": "Shuttles",
                  "stations": [{"id": "York", "swapCost": 1}, {"id": "=York East", "swapCost": 1}],
                  "links": [{"from": "York", "to": "=York East", "miles": 100, "maxLengthFeet": 9000, "maxWeightTons": 12000, "maxTrains": 120}],
                  "crewSegments": [{"from": "York", "to": "=York East"}], "blocks": [%s],
                  "costs": {"trainStart": 1, "trainMile": 1, "workEvent": 1, "carMile": 1, "crewImbalance": 1, "trainImbalance": 1, "missedCar": 5000},
                  "limits": {"blocksPerTrain": 1, "swapsPerBlock": 0, "workEventsPerTrain": 0}},
                 "startPlan": {"trains": [%s], "blocks": [%s]}, "pinnedTrains": [%s]}
                """.formatted(blocks, trains, rides, each("\"t%d\""));
        return solved(request.getBytes(UTF_8), "maxIterations=1");
    }

    private static String each(String format) {
        List<String> ends = List.of("York", "=York East");
        return IntStream.rangeClosed(1, TRAINS)
                .mapToObj(n -> String.format(format, n, ends.get(n % 2), ends.get(1 - n % 2)))
                .collect(Collectors.joining(","));
    }
}
