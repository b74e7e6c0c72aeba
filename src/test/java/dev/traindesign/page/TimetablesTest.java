package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.internal.text.ClockTime;
import dev.traindesign.model.Instance;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TimetablesTest extends BrowserTest {
    /** The pairs of station names in the time-distance chart that overlap. */
    private static final String CROWDED_NAMES = """
            const boxes = [...document.querySelectorAll(".string-line a text")].map((name) => name.getBBox());
            return boxes.filter((box, i) => box.x < 0 || (i > 0 && box.y < boxes[i - 1].y + boxes[i - 1].height)).length;
            """;

    @Test
    void aTimedPlanShowsItsTrainsYardsAndTripPlans() {
        String job = timed(Api.example("example1-timed.json"), Api.example("example1-table2-plan.json"));
        JsonNode solution = solution(job);
        String leaves =
                ClockTime.write(solution.at("/trains/0/departureMinutes/0").asLong());

        browser.open("#/jobs/" + job);
        browser.shows(".breakdown", "Car time", "Train time", "Lateness");
        browser.click("Timetable");
        browser.shows(".timetable tbody tr", "t1 D 0", leaves, "picks up b6");

        browser.open("#/jobs/" + job + "/trains?id=t1");
        browser.shows(".string-line .time", leaves);
        browser.shows(".time-key", "1 other train on this route");
        assertThat(browser.texts(".string-line a text")).containsExactly("D", "C", "B", "A", "B");
        assertThat(browser.count(".string-line .sharing :is(.along, .against)")).isEqualTo(2);

        browser.open("#/jobs/" + job + "/yards?id=B");
        // Both trains are worked there, and t1 ends there.
        browser.shows(".time-key", "1 work track, held 12.5% of the time");
        browser.eventually(() -> assertThat(browser.count(".yard-day .hold")).isGreaterThanOrEqualTo(3));
        assertThat(browser.count(".yard-day .track")).isOne();

        browser.open("#/jobs/" + job + "/blocks?id=b3");
        browser.shows(".trip-plan .figures", "Ready 08:00", "Promised 36 h");
        browser.shows(
                ".trip-plan tbody tr",
                "t2",
                ClockTime.write(
                        solution.at("/blocks/2/tripPlan/rides/1/arrivalMinute").asLong()));
    }

    @Test
    void aYardShowsItsUseAgainstItsCapacity() {
        Instance ruled = Edits.station(PaperPlan.EXAMPLE, "B", yard -> yard.withOwnRules(true, 3, 40, null))
                .withTiming(Timing.DEFAULTS);
        String job = timed(InstanceFiles.write(ruled, FileFormat.JSON), Api.example("example1-table2-plan.json"));

        browser.open("#/jobs/" + job);
        browser.shows("[aria-label='limits reached'] tr", "B maxTrainsWorked 3 3");
        browser.open("#/jobs/" + job + "/yards?id=B");

        browser.shows(".capacity", "Trains worked 3 of 3 Full", "Cars swapped 13 of 40");
        browser.shows("[aria-label='yards'] tr", "3 of 3 13 of 40");
    }

    @Test
    void onARealNetworkTheLongestRouteAndTheBusiestYardStayLegible() throws IOException {
        String job = timed(
                Files.readAllBytes(CompetitionData.file("operating/west-timed.json")),
                Files.readAllBytes(CompetitionData.file("operating/west-plan.json")));
        JsonNode longest = solution(job)
                .get("trains")
                .valueStream()
                .max(Comparator.comparingInt(train -> train.get("route").size()))
                .orElseThrow();

        browser.open("#/jobs/" + job + "/trains?id=" + longest.get("id").asString());
        browser.eventually(() -> assertThat(browser.count(".string-line a text"))
                .isEqualTo(longest.get("route").size()));
        assertThat(browser.script(CROWDED_NAMES)).isEqualTo(0L);

        browser.open("#/jobs/" + job + "/yards");
        browser.clickOn("[aria-label='yards'] tbody tr a");
        browser.eventually(() -> assertThat(browser.count(".yard-day .hold")).isGreaterThan(40));
        // Only a hold that the end of the cycle cuts can be too narrow for its train's name.
        assertThat(browser.count(".yard-day .hold:not(:has(text))"))
                .isLessThanOrEqualTo(2 * browser.count(".yard-day .track"));
    }

    private String timed(byte[] instance, byte[] plan) {
        String request = "{\"instance\": " + new String(instance, StandardCharsets.UTF_8) + ", \"startPlan\": "
                + new String(plan, StandardCharsets.UTF_8) + "}";
        return solved(request.getBytes(StandardCharsets.UTF_8), "maxIterations=2000&timesOnly=true");
    }
}
