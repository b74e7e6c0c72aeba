package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Earlier jobs and experiments. */
class BrowsingTest extends BrowserTest {
    @Test
    void aJobIsFoundInTheListAndDeleted() {
        String job = solved(Api.example("example1.json"));
        browser.open("#/jobs?status=FAILED");
        browser.clickOn("option[value=SUCCEEDED]");
        browser.eventually(() -> assertThat(browser.address()).isEqualTo("/jobs?status=SUCCEEDED"));
        browser.shows("[aria-label=jobs] tr", "Example 1 Done");
        browser.type("[type=search]", job);
        browser.clickOn(".row-link");
        assertThat(openedJob()).isEqualTo(job);

        browser.click("Delete");
        browser.answerConfirmation(false);
        api.get("/jobs/" + job).expect(200);
        browser.click("Delete");
        browser.answerConfirmation(true);
        browser.shows("h1", "Jobs");
        api.get("/jobs/" + job).expect(404);
        browser.back();
        browser.shows("[role=alert]", job);
    }

    @Test
    void anExperimentShowsItsCellsAndLeadsToTheirJobs() {
        String instance =
                api.post("/instances", Api.example("example1.json")).expect(201).id();
        String experiment =
                api.post("/experiments", """
                {"name": "Two budgets", "instanceIds": ["%s"], "grid": {"maxIterations": [10, 200]}, "seeds": [1]}
                """.formatted(instance)).expect(202).id();
        browser.open("#/experiments");
        browser.click("Two budgets");
        browser.shows(".page-head", "2 of 2 jobs completed");
        JsonNode cell = api.get("/experiments/" + experiment).json().at("/cells/1");
        browser.shows("[aria-label=results]", "Max iterations", "Example 1 200 1 of 1 " + written(cell.get("minCost")));
        browser.clickOn("tr:nth-child(2) .row-link");
        assertThat(openedJob()).isEqualTo(cell.get("bestJobId").asString());
    }
}
