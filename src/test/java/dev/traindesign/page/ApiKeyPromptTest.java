package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "traindesign.api-keys=" + ApiKeyPromptTest.KEY)
@DirtiesContext
class ApiKeyPromptTest extends BrowserTest {
    static final String KEY = "page-key-0123456789";

    @Test
    void theKeyIsAskedForOnceAndServesEveryRequest() throws IOException {
        api = api.with("Authorization", "Bearer " + KEY);
        browser.open("#/jobs/" + solved(Api.example("example1.json")));
        browser.click("Cancel");
        browser.shows("[role=alert]", "needs an API key");

        browser.click("Try again");
        browser.type("dialog input", "a-wrong-key" + Keys.ENTER);
        browser.shows("dialog", "That key is not known");
        browser.type("dialog input", KEY + Keys.ENTER);
        browser.shows(".figures", "Total cost");

        browser.reload();
        browser.click("JSON");
        assertThat(Api.JSON
                        .readTree(browser.downloaded("Example-1-solution.json"))
                        .get("blocks"))
                .hasSize(7);

        browser.click("Forget key");
        browser.shows("dialog", "needs an API key");
        assertThat(browser.script("return sessionStorage.length + localStorage.length"))
                .isEqualTo(0L);
    }
}
