package dev.traindesign.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class AskingWhatIfTest extends BrowserTest {
    @Test
    void changesStartFromALinkAYardAPriceAndABlockAndTheAnswerShowsWhatMoved() throws IOException {
        String job = solved(Api.example("example1.json"));
        browser.open("#/jobs/" + job);
        browser.click("Train starts");
        browser.eventually(
                () -> assertThat(browser.hasFocus("[name=trainStart]")).isTrue());
        browser.press("500");
        browser.clickAt(".map-frame .label");
        browser.shows(".what-if h2", "Yard ");
        browser.type("[name=swapCost]", "99");
        browser.shows(".changes", "swap cost", "→ 99");
        browser.clickOn(".changes li:last-child button");
        browser.type("[aria-label^=Block]", "b1" + Keys.ENTER);
        browser.type("[name=cars]", "10");
        browser.open("#/jobs/" + job + "/links?from=C&to=D");
        browser.click("What if…");
        browser.click("Close this link");
        browser.reload();
        browser.shows(".changes", "Link C – D is closed");
        assertThat(browser.texts(".changes a"))
                .containsExactly(
                        "Prices: train start 400 → 500",
                        "Block b1: cars 5 → 10, length feet 290 → 580, weight tons 420 → 840",
                        "Link C – D is closed");
        browser.type("[name=timeLimitSeconds]", "0.3");
        browser.click("Find what it costs");

        browser.shows(".figures", "The change costs");
        JsonNode answer = api.get(browser.address()).expect(200).json();
        browser.shows(".figures", "The change costs " + written(answer.get("costDifference")), "Cannot run");
        browser.shows(".notice", "the bounds prove a difference from");
        browser.shows("[aria-label='input changes']", "Link C – D Max trains 9 0", "Prices Train start 400 500");
        browser.shows("[aria-label='changed links'] tr", "C – D 0 −");
        browser.eventually(
                () -> assertThat(browser.count(".map-frame .track.less")).isPositive());
        browser.click("Download the comparison");
        assertThat(new String(browser.downloaded("comparison.csv"), UTF_8))
                .contains("Input,Link C – D,maxTrains,9,0", "Cost,Total", "Link,C – D,cars", "Yard,");

        browser.click("The plan that it began from");
        browser.shows("[aria-label=what-ifs] tr", "Link C – D is closed", "+" + written(answer.get("costDifference")));
    }

    @Test
    void aComparisonWarnsOfADifferenceWithinTheGaps() {
        byte[] instance = Api.example("p40_80D.json");
        browser.open("#/compare?before=" + solved(instance, "maxIterations=1") + "&after=" + solved(instance));
        browser.shows(".notice.warn", "within the two plans' gaps");
    }
}
