package dev.traindesign.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.CompetitionData;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the page says of a plan is what the plan holds. */
class InspectingTest extends BrowserTest {
    private static final String FIRST_COLUMN = ".list td:first-child";

    private static final String WEST = "<img src=x onerror=alert(1)>";
    private static final String EAST = "</text><b>&amp; #?/%";
    private static final String CARRIED = "<script>alert(2)</script>";

    /** One train can run, and fills its link. No crew reaches __proto__. */
    private static final String MARKUP = """
            {"name": "<i>name</i>",
             "stations": [{"id": "%1$s", "swapCost": 1}, {"id": "%2$s", "swapCost": 1}, {"id": "__proto__", "swapCost": 1}],
             "links": [{"from": "%1$s", "to": "%2$s", "miles": 100, "maxLengthFeet": 1000, "maxWeightTons": 4000, "maxTrains": 1}],
             "crewSegments": [{"from": "%1$s", "to": "%2$s"}],
             "blocks": [
               {"id": "%3$s", "origin": "%1$s", "destination": "%2$s", "cars": 10, "lengthFeet": 600, "weightTons": 800},
               {"id": "<i>lost", "origin": "%1$s", "destination": "__proto__", "cars": 2, "lengthFeet": 120, "weightTons": 160}],
             "costs": {"trainStart": 400, "trainMile": 10, "workEvent": 350, "carMile": 0.75,
                       "crewImbalance": 600, "trainImbalance": 1000, "missedCar": 5000},
             "limits": {"blocksPerTrain": 8, "swapsPerBlock": 3, "workEventsPerTrain": 4}}
            """.formatted(WEST, EAST, CARRIED);

    @Test
    void aBlockLeadsToItsTrainsAndEachViewHasAnAddress() {
        String job = solved(Api.example("p40_80D.json"));
        JsonNode solution = solution(job);
        JsonNode block = solution.get("blocks")
                .valueStream()
                .filter(candidate -> candidate.get("rides").size() == 2)
                .findFirst()
                .orElseThrow();
        String blockId = block.get("id").asString();
        String trainId = block.at("/rides/1/train").asString();
        JsonNode train = solution.get("trains")
                .valueStream()
                .filter(candidate -> candidate.get("id").asString().equals(trainId))
                .findFirst()
                .orElseThrow();

        browser.open("#/jobs/" + job + "/blocks?id=" + blockId);
        browser.shows(
                ".journey",
                "Train " + block.at("/rides/0/train").asString(),
                block.at("/rides/1/from").asString() + " Swap");
        browser.eventually(() -> assertThat(browser.count(".map-frame .route")).isEqualTo(2));
        browser.click(trainId);

        browser.shows(".detail h2", "Train " + trainId);
        assertThat(browser.address()).isEqualTo("/jobs/" + job + "/trains?id=" + trainId);
        browser.shows(".strip .ride", "Block " + blockId + ":");
        long rides = solution.get("blocks").findValuesAsString("train").stream()
                .filter(trainId::equals)
                .count();
        assertThat(browser.count(".strip .ride")).isEqualTo(rides);
        assertThat(browser.count(".strip .crew"))
                .isEqualTo(train.get("crewChanges").size());
        assertThat(browser.count(".strip .work"))
                .isEqualTo(train.get("workEvents").asInt());

        browser.reload();
        browser.shows(".detail h2", "Train " + trainId);
        browser.back();
        browser.shows(".detail h2", "Block " + blockId);
    }

    @Test
    void tablesSortAndSearch() {
        browser.open("#/jobs/" + solved(Api.example("example1.json")) + "/blocks");
        browser.click("Cars");
        assertThat(browser.texts(FIRST_COLUMN)).containsExactly("b6", "b2", "b7", "b3", "b5", "b1", "b4");
        browser.click("Cars");
        assertThat(browser.texts(FIRST_COLUMN)).containsExactly("b4", "b1", "b5", "b3", "b7", "b2", "b6");
        browser.type("[type=search]", "B5");
        assertThat(browser.texts(FIRST_COLUMN)).containsExactly("b5");

        browser.click("Overview");
        browser.click("Blocks");
        browser.shows(".list footer", "1 of 7");
        browser.type("[type=search]", "nothing");
        browser.shows(".list footer", "No blocks match");
    }

    @Test
    void everyTabIsRightAndIdsThatLookLikeHtmlStayText() {
        String job = solved(MARKUP.getBytes(UTF_8));
        browser.open("#/jobs/" + job);
        showsAsText("h1", "<i>name</i>");
        showsAsText(".figures", "Total cost 14,750", "1 of 2", "1 missed, which no plan can carry");
        showsAsText(
                ".breakdown",
                "Car travel 1,000 car miles 750",
                "Train travel 100 miles 1,000",
                "Train starts 1 train 400",
                "Crew imbalance 1 leg 600",
                "Train imbalance 2 trains 2,000",
                "Missed cars 2 cars 10,000");
        showsAsText(".map", EAST, "__proto__", "1 link at the train limit");

        browser.click("Trains");
        browser.clickOn(".list td:nth-child(2)");
        showsAsText(".detail header", WEST + " → " + EAST);
        showsAsText(".strip", CARRIED, "Peak 600 ft", "Up to 60% full", "Peak 800 tons", "Up to 20% full");
        browser.click(CARRIED);
        showsAsText(".detail h2", "Block " + CARRIED);
        assertThat(browser.address()).endsWith("?id=" + URLEncoder.encode(CARRIED, UTF_8));

        browser.click("Missed");
        showsAsText("tbody tr", "<i>lost", "10,000 Every plan", "No plan can carry it");
        browser.click("Links");
        browser.clickOn(".row-link");
        browser.reload();
        showsAsText(".detail", "Link " + WEST + " – " + EAST, "At its train limit", "10 600 800");
        browser.click("Imbalances");
        showsAsText("[aria-label=stations]", WEST + " 1 0 1", EAST + " 0 1 1");
        browser.click("Instance");
        showsAsText("[aria-label=warnings]", "<i>lost");
        browser.click("Its jobs");
        showsAsText("[aria-label=jobs]", "<i>name</i>");
        browser.open("#/jobs/" + URLEncoder.encode("<i>", UTF_8));
        showsAsText("h1", "This page cannot be shown");
    }

    @Test
    void thePolicyRefusesInlineScript() {
        browser.open("");
        browser.shows("h1", "Design your trains");
        Object ran = browser.script("""
                const script = document.createElement("script");
                script.textContent = "window.ran = true";
                document.body.append(script);
                return window.ran === true;
                """);
        assertThat(ran).isEqualTo(false);
        assertThat(browser.errors()).singleElement().asString().contains("Content Security Policy");
    }

    @Test
    void aLargePlanIsShownAPageAtATime() throws IOException {
        byte[] tenfold = Files.readAllBytes(CompetitionData.file("stress/tenfold.csv"));
        String job = solved(tenfold);
        String last = solution(job).at("/blocks/3689/id").asString();
        browser.open("#/jobs/" + job + "/blocks");
        browser.shows(".list footer", "1–50 of 3,690");
        browser.click("Next");
        browser.shows(".list footer", "51–100 of 3,690");
        browser.type("[type=search]", last);
        browser.click(last);
        browser.shows(".detail h2", "Block " + last);
        browser.click("Show the whole network");
        assertThat(browser.count(".map-frame .track")).isPositive();
        assertThat(browser.count("*")).isLessThan(1500);
    }

    private void showsAsText(String selector, String... texts) {
        browser.shows(selector, texts);
        assertThat(browser.count("main :is(img, script, i)")).isZero();
    }
}
