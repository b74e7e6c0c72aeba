package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** "Try it out" on POST /jobs. */
class SwaggerUiTest extends BrowserTest {
    private static final String ANSWER = ".live-responses-table tbody";

    @BeforeEach
    void tryItOut() {
        browser.open("swagger-ui.html");
        browser.clickOn("#operations-Jobs-submitJob .opblock-summary-control");
        browser.click("Try it out");
    }

    @Test
    void thePrefilledExampleIsSolved() {
        JsonNode job = execute();
        assertThat(job.get("status").asString()).isEqualTo("SUCCEEDED");
        assertThat(job.get("name").asString()).isEqualTo("A first job");
        assertThat(solution(job.get("id").asString()).get("trains")).isNotEmpty();
    }

    @Test
    void aChosenFileIsSolved() {
        browser.clickOn(".body-param-content-type option[value='application/octet-stream']");
        browser.chooseFile(Path.of("examples", "example1.csv"));
        browser.type("tr[data-param-name=maxIterations] input", "100");
        JsonNode job = execute();
        assertThat(job.get("status").asString()).isEqualTo("SUCCEEDED");
        assertThat(job.at("/parameters/maxIterations").asInt()).isEqualTo(100);
        assertThat(solution(job.get("id").asString()).get("blocks")).hasSize(7);
    }

    private JsonNode execute() {
        browser.click("Execute");
        browser.shows(ANSWER, "Response headers");
        String answer = browser.texts(ANSWER).get(0);
        Matcher location = Pattern.compile("^202 .*location: /jobs/([-\\w]+)").matcher(answer);
        assertThat(location.find()).as(answer).isTrue();
        return ended(location.group(1));
    }
}
