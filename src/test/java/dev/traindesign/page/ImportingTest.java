package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.Referee;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class ImportingTest extends BrowserTest {
    /** The page takes an iteration limit, which fixes the plan, only from a parameter set. */
    @BeforeEach
    void saveParameters() {
        api.put("/parameter-sets/importing", "{\"maxIterations\": 3000, \"seed\": 1}");
    }

    @AfterEach
    void deleteParameters() {
        api.delete("/parameter-sets/importing").expect(204);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private void choose(String control, String value) {
        browser.clickOn("select[aria-label='" + control + "'] option[value='" + value + "']");
    }

    private String solve() {
        browser.clickOn("option[value=importing]");
        browser.click("Solve");
        String job = openedJob();
        assertThat(ended(job).get("status").asString()).isEqualTo("SUCCEEDED");
        return job;
    }

    @Test
    void exportsAreCorrectedSavedAndSolved() throws IOException {
        String track = new String(Api.example("exports/track.csv"), StandardCharsets.UTF_8)
                .replace("Distance (km)", "<b>Strecke</b>");
        browser.open("");
        browser.chooseFile(
                Path.of("examples/exports/traffic.csv"),
                write("track.csv", track),
                Path.of("examples/exports/stations.csv"));
        browser.shows(".problem", "no column \"Distance (Miles)\"");
        choose("track.csv: <b>Strecke</b> holds", "miles");
        browser.shows(".problem", "no unit");
        choose("track.csv: <b>Strecke</b> is in", "km");
        browser.shows(".figures", "Stations 12", "Links 12", "Cars 934");
        browser.shows(".legend", "Crew change, as read", "Crew change, assumed");
        browser.shows("td", "2 further stations", "Fenwick Mine");
        browser.clickOn(".map + div option:nth-child(2)");
        browser.eventually(() -> assertThat(browser.count(".map .route")).isOne());

        browser.clickOn("[aria-label='Costs: Train start']");
        browser.press(Keys.END, "0", Keys.TAB);
        browser.shows(".figures", "Assumptions 18");
        browser.click("Save as a workbook");
        Instance saved = InstanceFiles.read(browser.downloaded("Imported-railroad.xlsx"), InputLimits.DEFAULT)
                .instance();
        assertThat(saved.costs().trainStart()).isEqualByComparingTo("4000");

        JsonNode solution = solution(solve());
        assertThat(solution.at("/cost/trainStarts").asInt())
                .isEqualTo(4000 * solution.get("trains").size());
        browser.shows(".figures", "Total cost " + written(solution.at("/cost/total")));
    }

    @Test
    void aRealNetworksExportsAreSolvedWithEveryCarCarried() throws IOException, InterruptedException {
        Path[] files = Stream.of("stations.csv", "track.csv", "traffic.csv")
                .map(name -> CompetitionData.file("real/as-held/" + name))
                .toArray(Path[]::new);
        browser.open("");
        browser.chooseFile(files);
        browser.shows(".figures", "Stations 59", "Links 78");
        String job = solve();
        byte[] solution = api.get("/jobs/" + job + "/solution").bytes();
        Instance instance = InstanceFiles.readStored(
                api.get("/instances/" + ended(job).get("instanceId").asString() + "/file")
                        .bytes());
        Referee.Verdict verdict = Referee.judge(
                        List.of(new PlannedInstance(instance, PlanFiles.read(solution, InputLimits.DEFAULT))), folder)
                .get(0);
        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost().getOrDefault("missedCars", BigDecimal.ZERO)).isZero();
    }
}
