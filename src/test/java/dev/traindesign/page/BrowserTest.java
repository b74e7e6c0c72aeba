package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.ServiceTest;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Tests of the page, in Chromium. Each fails if the page logs an error or breaks its Content-Security-Policy. */
@ExtendWith(Chromium.class)
abstract class BrowserTest extends ServiceTest {
    Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void openTab() {
        browser = new Browser(Chromium.driver(), api.uri("/"), folder);
    }

    @AfterEach
    void closeTab() {
        List<String> errors = browser.errors();
        browser.close();
        assertThat(errors).as("errors in the browser's console").isEmpty();
    }

    /** The id of a job that has solved the instance, with a budget that fixes its plan. */
    String solved(byte[] instance) {
        return solved(instance, "maxIterations=300");
    }

    String solved(byte[] instance, String query) {
        String id = api.post("/jobs?seed=1&" + query, instance).expect(202).id();
        assertThat(ended(id).get("status").asString()).isEqualTo("SUCCEEDED");
        return id;
    }

    JsonNode ended(String jobId) {
        return api.get("/jobs/" + jobId + "?waitSeconds=" + Browser.PATIENCE.toSeconds())
                .expect(200)
                .json();
    }

    JsonNode solution(String jobId) {
        return api.get("/jobs/" + jobId + "/solution").expect(200).json();
    }

    /** Waits until the page is at a job's overview, and gives the job's id. */
    String openedJob() {
        browser.eventually(() -> assertThat(browser.address()).matches("/jobs/[^/]+"));
        return browser.address().substring("/jobs/".length());
    }

    /** An amount of 100 or more, as the page writes it. */
    static String written(JsonNode amount) {
        return String.format(Locale.US, "%,.0f", amount.decimalValue().setScale(0, RoundingMode.HALF_UP));
    }
}
