package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.CompetitionData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class YardsAndMapTest extends BrowserTest {
    /** The labels to which the nearest dot is not their own station's, or which are not beside any. */
    private static final String MISPLACED_LABELS = """
            const dots = (selector) => [...document.querySelector(selector).getAttribute("d")
              .matchAll(/M([-\\d.]+) ([-\\d.]+)a([\\d.]+)/g)].map(([, x, y, r]) => [+x + +r, +y]);
            const own = dots(".stations.named");
            const all = dots(".stations:not(.named)");
            return [...document.querySelectorAll(".map-frame .label")].filter((label, index) => {
              const box = label.getBBox();
              const away = ([x, y]) => Math.hypot(
                Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height));
              return away(own[index]) > 12 || all.some((dot) => away(dot) < away(own[index]) - 0.3);
            }).map((label) => label.textContent);
            """;

    @Test
    void aYardIsFoundOnTheMapAndShowsItsTrainsAndBlocks() {
        String job = solved(Api.example("p40_80D.json"));
        JsonNode solution = solution(job);
        JsonNode swapping = solution.get("blocks")
                .valueStream()
                .filter(block -> block.get("rides").size() > 1)
                .findFirst()
                .orElseThrow();
        String yard = swapping.at("/rides/1/from").asString();
        browser.open("#/jobs/" + job);
        browser.type(".map-finder input", yard + Keys.ENTER);
        browser.shows(".detail h2", "Yard " + yard);

        List<JsonNode> stops = solution.findValues("stops").stream()
                .flatMap(JsonNode::valueStream)
                .filter(stop -> stop.get("station").asString().equals(yard))
                .toList();
        long starting = count(stops, stop -> stop.get("index").asInt() == 0);
        long ending = count(
                solution.findValues("route"),
                route -> route.get(route.size() - 1).asString().equals(yard));
        Predicate<JsonNode> works = stop -> stop.get("workEvent").asBoolean();
        Predicate<JsonNode> changesCrew = stop -> stop.get("crewChange").asBoolean();
        browser.shows(
                ".detail .figures",
                "Starting %d Ending %d Working %d Changing crew %d Passing %d"
                        .formatted(
                                starting,
                                ending,
                                count(stops, works),
                                count(stops, changesCrew),
                                count(stops, works.or(changesCrew).negate()) - starting - ending));
        browser.shows(
                "[aria-label='yard trains'] tr", swapping.at("/rides/1/train").asString());
        browser.shows(
                "[aria-label='yard blocks'] tr",
                swapping.get("id").asString() + " Swaps",
                swapping.at("/rides/0/train").asString() + " "
                        + swapping.at("/rides/1/train").asString());

        browser.click("Zoom out");
        browser.eventually(() -> assertThat(browser.address()).contains("zoom="));
        double drawn = networkWidth();
        browser.reload();
        browser.eventually(() -> assertThat(networkWidth()).isCloseTo(drawn, within(1.0)));

        String other = browser.texts(".map-frame .label:not(.strong)").get(0);
        browser.clickAt(".map-frame .label:not(.strong)");
        browser.shows(".detail h2", "Yard " + other);
        assertThat(browser.address()).contains("zoom=");
    }

    @Test
    void onARealNetworkHubsAreNamedFirstAndNoNameMisleads() throws IOException {
        byte[] west = Files.readAllBytes(CompetitionData.file("real/west.csv"));
        browser.open("#/instances/" + api.post("/instances", west).expect(201).id());
        browser.shows(".map-frame .label", "Long Beach CA");
        List<String> whole = browser.texts(".map-frame .label");
        assertThat(whole.subList(0, 10)).contains("Bedford Park IL", "Galena Park TX");
        assertThat((List<?>) browser.script(MISPLACED_LABELS)).isEmpty();

        browser.click("Zoom in (or Ctrl and scroll)");
        assertThat(browser.texts(".map-frame .label")).hasSizeGreaterThan(whole.size());
        assertThat((List<?>) browser.script(MISPLACED_LABELS)).isEmpty();

        assertThat(whole).doesNotContain("Bauxite AR");
        browser.type(".map-finder input", "baux" + Keys.ENTER);
        browser.shows(".map-frame .label.strong", "Bauxite AR");
        browser.shows(".figures", "Warnings 0");
        browser.shows("form", "2 min suits 1,710 blocks");
    }

    private double networkWidth() {
        return ((Number) browser.script("return document.querySelector('.map-frame .track').getBBox().width"))
                .doubleValue();
    }

    private static long count(List<JsonNode> nodes, Predicate<JsonNode> wanted) {
        return nodes.stream().filter(wanted).count();
    }
}
