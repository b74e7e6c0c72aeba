package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A new tab, worked as a user would. Every step waits for the page, so no test depends on its speed. */
final class Browser {
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("traindesign.browser.patience", 90));
    private static final int MOST_TAB_STOPS = 150;
    private static final String FIND_CONTROL = """
            return [...document.querySelectorAll("a, button, input, label, summary")].find(control =>
              control.checkVisibility() && [control.ariaLabel, control.textContent, control.firstChild?.textContent]
                .some(text => text?.trim() === arguments[0]));
            """;

    private final ChromeDriver driver;
    private final URI home;
    private final Path downloads;

    Browser(ChromeDriver driver, URI home, Path downloads) {
        this.driver = driver;
        this.home = home;
        this.downloads = downloads;
        driver.switchTo().newWindow(WindowType.TAB);
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    }

    /** The errors logged since the last call, the policy's violations among them. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                // Tests provoke these refusals, and check how the page shows them.
                .filter(message -> !message.matches("\\S+/(imports|jobs|instances)\\S* - .* status of 40[014] .*"))
                .toList();
    }

    void close() {
        driver.close();
        driver.switchTo().window(driver.getWindowHandles().iterator().next());
    }

    void open(String address) {
        driver.get(home + address);
    }

    void reload() {
        driver.navigate().refresh();
    }

    void setOffline(boolean offline) {
        driver.executeCdpCommand("Network.enable", Map.of());
        driver.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    void back() {
        driver.navigate().back();
    }

    /** What follows the #. */
    String address() {
        return URI.create(driver.getCurrentUrl()).getRawFragment();
    }

    /** Clicks the button, link or label that reads so. A tab's count is not part of its name. */
    void click(String name) {
        eventually(() -> {
            Object control = script(FIND_CONTROL, name);
            assertThat(control).as("a control that reads " + name).isNotNull();
            ((WebElement) control).click();
        });
    }

    void clickOn(String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    /** Clicks the middle of the first such element, whatever lies on top of it. */
    void clickAt(String selector) {
        eventually(() -> new Actions(driver)
                .moveToElement(driver.findElement(By.cssSelector(selector)))
                .click()
                .perform());
    }

    void type(String selector, String text) {
        eventually(() -> {
            WebElement field = driver.findElement(By.cssSelector(selector));
            field.clear();
            field.sendKeys(text);
        });
    }

    void chooseFile(Path... files) {
        eventually(() -> driver.findElement(By.cssSelector("input[type=file]"))
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n"))));
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until the focus is on the first such element. */
    void tabTo(String selector) {
        eventually(() -> assertThat(count(selector)).as(selector).isPositive());
        for (int stops = 0; !hasFocus(selector); stops++) {
            assertThat(stops).as("presses of Tab to reach " + selector).isLessThan(MOST_TAB_STOPS);
            press(Keys.TAB);
        }
    }

    boolean hasFocus(String selector) {
        return Boolean.TRUE.equals(script("return document.activeElement.matches(arguments[0])", selector));
    }

    void answerConfirmation(boolean yes) {
        eventually(() -> driver.switchTo().alert());
        if (yes) {
            driver.switchTo().alert().accept();
        } else {
            driver.switchTo().alert().dismiss();
        }
    }

    /** Waits until such an element shows all these texts. */
    void shows(String selector, String... texts) {
        eventually(() -> assertThat(texts(selector))
                .as(selector)
                .anySatisfy(text -> assertThat(text).contains(texts)));
    }

    /** The visible matches' texts, with a blank between cells and between lines. */
    List<String> texts(String selector) {
        Object texts = script("""
                return [...document.querySelectorAll(arguments[0])].filter(match => match.checkVisibility())
                  .map(match => (match.innerText ?? match.textContent).replace(/\\s+/g, " ").trim())
                """, selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    int count(String selector) {
        return ((Number) script("return document.querySelectorAll(arguments[0]).length", selector)).intValue();
    }

    Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    byte[] downloaded(String name) throws IOException {
        Path file = downloads.resolve(name);
        eventually(() -> assertThat(file).isNotEmptyFile());
        return Files.readAllBytes(file);
    }

    void eventually(ThrowingRunnable step) {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(step);
    }
}
