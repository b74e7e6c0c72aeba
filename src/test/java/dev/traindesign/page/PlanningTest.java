package dev.traindesign.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** From a file to a plan, and on to the next plan. */
class PlanningTest extends BrowserTest {
    private static final String TIME_LIMIT = "[name=timeLimitSeconds]";
    private static final String EXAMPLE = new String(Api.example("example1.csv"), UTF_8);

    @Test
    void aFileIsUploadedSolvedAndDownloaded() throws IOException {
        browser.open("");
        browser.chooseFile(write("network.csv", EXAMPLE));
        browser.shows(".figures", "Stations 5", "Links 6", "Crew segments 5", "Blocks 7", "Cars 187", "Warnings 0");
        browser.type(TIME_LIMIT, "1");
        browser.type("[name=name]", "Monday's plan");
        browser.click("Solve");

        String job = openedJob();
        assertThat(ended(job).at("/parameters/timeLimitSeconds").asInt()).isEqualTo(1);
        JsonNode solution = solution(job);
        browser.shows("h1", "Monday's plan");
        browser.shows(".figures", "Total cost " + written(solution.at("/cost/total")), "7 of 7");

        browser.click("JSON");
        JsonNode saved = Api.JSON.readTree(browser.downloaded("Monday-s-plan-solution.json"));
        assertThat(saved.get("trains")).isEqualTo(solution.get("trains"));
        browser.click("CSV");
        assertThat(new String(browser.downloaded("Monday-s-plan-solution.csv"), UTF_8))
                .contains("b1", "b7");
        browser.click("Download workbook");
        byte[] bytes = browser.downloaded("Monday-s-plan-solution.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(workbook.getSheetAt(0).getLastRowNum()).isPositive();
        }
    }

    @Test
    void aSearchIsWatchedThroughAnOutageAndStopped() {
        browser.open("");
        browser.click("A regional railroad");
        browser.click("10 min");
        browser.click("Solve");
        String job = openedJob();
        try {
            browser.shows(".watch", "Searching", "of 10 min");
            browser.shows(".chart", "Best cost", "Lower bound");

            browser.setOffline(true);
            browser.shows("[role=alert]", "The service does not answer");
            double progress = progress();
            browser.setOffline(false);
            browser.eventually(() -> assertThat(progress()).isGreaterThan(progress));
            assertThat(browser.texts("[role=alert]")).isEmpty();
            assertThat(browser.errors()).allMatch(error -> error.contains("ERR_INTERNET_DISCONNECTED"));

            browser.click("Trains");
            browser.shows(".notice", "still running");
            browser.shows(".detail", "Choose a train");
            browser.click("Overview");
            browser.click("Stop and keep the best");
            assertThat(ended(job).get("stopReason").asString()).isEqualTo("STOP_REQUESTED");
            browser.shows(".figures", "Total cost " + written(solution(job).at("/cost/total")));
            browser.click("Run details");
            browser.shows(".facts", "Stopped on request");
        } finally {
            api.post("/jobs/" + job + "/stop");
        }
    }

    @Test
    void aPlanIsReplannedForAChangedFileWithATrainPinned() throws IOException {
        String first = solved(Api.example("example1.csv"));
        JsonNode train = solution(first).at("/trains/0");
        String id = train.get("id").asString();
        browser.open("#/jobs/" + first + "/trains");
        browser.click("Pin train " + id);
        browser.reload();
        browser.click("Re-plan (1 pin)");
        browser.shows(".chips", id);
        browser.chooseFile(write("tuesday.csv", EXAMPLE.replace("\"b7\";", "\"b8\";")));
        browser.shows(".notice", "tuesday", "7 blocks");
        browser.type(TIME_LIMIT, "1");
        browser.type("[name=changePenalty]", "250");
        browser.clickOn("form .primary");

        String second = openedJob();
        assertThat(ended(second).get("startFromJob").asString()).isEqualTo(first);
        JsonNode replanned = solution(second);
        assertThat(replanned.at("/replanning/changePenalty").asInt()).isEqualTo(250);
        assertThat(replanned.at("/replanning/pinnedTrains")).containsExactly(train.get("id"));
        assertThat(replanned.get("trains").findValues("route")).contains(train.get("route"));
        browser.shows(".notice", "1 pinned");
        browser.shows("[aria-label=repairs]", "b8 Block added", "b7 Block dropped");

        browser.click("See what changed");
        browser.shows(
                ".figures",
                "Before " + written(solution(first).at("/cost/total")),
                "After " + written(replanned.at("/cost/total")));
        browser.shows("[aria-label='changed blocks'] tr", "b8", "Added");
        browser.shows("[aria-label='changed blocks'] tr", "b7", "Dropped");
    }

    @Test
    void anUnfinishedPlanSaysSoAndIsGoneOnFrom() {
        // The pin takes the link's only train, so the block is missed although a plan could carry it.
        String request = """
                {"instance": {
                  "stations": [{"id": "A", "swapCost": 1}, {"id": "B", "swapCost": 1}],
                  "links": [{"from": "A", "to": "B", "miles": 10, "maxLengthFeet": 900, "maxWeightTons": 900, "maxTrains": 1}],
                  "crewSegments": [{"from": "A", "to": "B"}],
                  "blocks": [{"id": "b", "origin": "A", "destination": "B", "cars": 1, "lengthFeet": 60, "weightTons": 80}],
                  "costs": {"trainStart": 1, "trainMile": 1, "workEvent": 1, "carMile": 1, "crewImbalance": 1, "trainImbalance": 1, "missedCar": 5000},
                  "limits": {"blocksPerTrain": 1, "swapsPerBlock": 0, "workEventsPerTrain": 0}},
                 "pinnedTrains": [{"id": "t", "route": ["B", "A"], "crewChanges": []}]}
                """;
        String job = solved(request.getBytes(UTF_8), "maxIterations=1");
        browser.open("#/jobs/" + job);
        browser.shows(".page-head .badge", "Unfinished");
        browser.shows(".notice", "This plan is unfinished", "1 block missed", "More time");
        browser.click("Go on from this plan for 5 s");
        browser.eventually(() -> assertThat(openedJob()).isNotEqualTo(job));
        JsonNode next = api.post("/jobs/" + openedJob() + "/stop").json();
        assertThat(next.get("startFromJob").asString()).isEqualTo(job);
        assertThat(next.at("/parameters/timeLimitSeconds").asInt()).isEqualTo(5);
    }

    @Test
    void aGapSaysSoWhileItIsTightening() {
        String job = solved(Api.example("p40_80D.json"), "maxIterations=1");
        browser.open("");
        // How long a real bound takes depends on the machine, so the test says when it ends.
        browser.script("""
                const send = fetch;
                window.tightening = true;
                window.fetch = async (path, options) => {
                  const response = await send(path, options);
                  return path.endsWith("/bound") ? Response.json({ ...(await response.json()), tightening }) : response;
                };
                location.hash = arguments[0];
                """, "#/jobs/" + job);
        browser.shows(".figures", "Still tightening");
        browser.script("window.tightening = false");
        browser.eventually(() -> assertThat(browser.texts(".figures .badge")).isEmpty());
    }

    @Test
    void aRejectedFileIsExplainedByRowAndCanBeChosenAgain() throws IOException {
        browser.open("");
        String faulty =
                EXAMPLE.replace("\"b2\";\"C\"", "\"b2\";\"Nowhere\"").replace("\"A\";\"B\";132", "\"A\";\"B\";far");
        browser.chooseFile(write("network.csv", faulty));
        browser.shows("[role=alert]", "network.csv was not accepted");
        browser.shows(".problem tr", "Row 22, column C far");

        browser.chooseFile(write("network.csv", EXAMPLE.replace("\"b2\";\"C\"", "\"b2\";\"Nowhere\"")));
        browser.shows(".problem tr", "Row 12, column B Nowhere");

        browser.chooseFile(write("network.csv", EXAMPLE.replace("\"b2\";\"C\"", "\"b2\";\"D\"")));
        browser.shows(".figures", "Warnings 1");
        browser.shows("[aria-label=warnings]", "Row 12");
    }

    @Test
    void aDroppedFileIsSolvedWithAParameterSet() {
        api.put("/parameter-sets/page-test", "{\"maxIterations\": 50}");
        browser.open("");
        browser.shows(".drop", "Drop");
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], "dropped.csv"));
                document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
                """, EXAMPLE);
        browser.clickOn("option[value=page-test]");
        browser.click("More settings");
        browser.type("[name=seed]", "lucky");
        browser.click("Solve");
        browser.shows("form [role=alert]", "Seed: ");

        browser.type("[name=seed]", "9007199254740993");
        browser.click("Solve");
        JsonNode parameters = ended(openedJob()).get("parameters");
        assertThat(parameters.get("maxIterations").asInt()).isEqualTo(50);
        assertThat(parameters.has("timeLimitSeconds")).isFalse();
        browser.click("Run details");
        browser.shows(".facts", "Parameter set page-test", "Seed 9007199254740993");
        api.delete("/parameter-sets/page-test").expect(204);
    }

    @Test
    void theKeyboardAloneGetsFromAnExampleToAPinnedTrain() {
        browser.open("");
        browser.tabTo(".example");
        browser.press(Keys.ENTER);
        browser.tabTo(TIME_LIMIT);
        browser.press("1", Keys.ENTER);
        String job = openedJob();
        ended(job);
        browser.shows(".figures", "Total cost");
        assertThat(browser.hasFocus("h1")).isTrue();

        browser.tabTo(".tabs a[href$=trains]");
        browser.press(Keys.ENTER);
        browser.tabTo(".row-link");
        browser.press(Keys.ARROW_DOWN, Keys.ENTER);
        browser.shows(".detail h2", "Train " + solution(job).at("/trains/1/id").asString());
        assertThat(browser.hasFocus(".chosen .row-link")).isTrue();
        browser.press(Keys.TAB, Keys.SPACE);
        browser.shows(".detail header", "Unpin this train");

        browser.tabTo(".map-frame");
        browser.eventually(this::route);
        Object drawn = route();
        browser.press("+");
        browser.eventually(() -> assertThat(route()).isNotEqualTo(drawn));
    }

    @Test
    void theTemplateIsAWorkbookThatIsAccepted() throws IOException {
        browser.open("");
        browser.click("Download a template");
        assertThat(browser.downloaded("train-design-template.xlsx")).startsWith("PK".getBytes(UTF_8));
        browser.chooseFile(folder.resolve("train-design-template.xlsx"));
        browser.shows(".figures", "Stations 5", "Blocks 7");
    }

    private Object route() {
        return browser.script("return document.querySelector('.route .line').getAttribute('d')");
    }

    private double progress() {
        return ((Number) browser.script("return document.querySelector('progress').value")).doubleValue();
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
