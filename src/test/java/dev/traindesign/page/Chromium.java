package dev.traindesign.page;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Starts the one browser that all tests share. Without one they are skipped, unless it is required. */
final class Chromium implements ExecutionCondition {
    private static final String REQUIRED = "traindesign.browser.required";

    /** Selenium warns that it has no bindings for this version's DevTools, which the tests do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;
    private static String failure;

    static ChromeDriver driver() {
        return driver;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (driver == null && failure == null) {
            try {
                driver = start();
                Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
            } catch (IOException | WebDriverException e) {
                failure = e.getMessage();
            }
        }
        if (driver != null) {
            return ConditionEvaluationResult.enabled("Chromium is running");
        }
        if (Boolean.getBoolean(REQUIRED)) {
            throw new IllegalStateException(REQUIRED + " is set, but there is no browser. " + failure);
        }
        String reason = "Skipping the browser tests of " + context.getDisplayName() + ". " + failure;
        System.err.println(reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    private static ChromeDriver start() throws IOException {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(find("traindesign.chromium", "chromium", "chromium-browser", "google-chrome", "chrome"))
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1366,1000")
                // The browser reaches the service under test and nothing else.
                .addArguments(
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        // Given a driver, Selenium does not go to fetch one. The driver makes a new, empty profile.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(find("traindesign.chromedriver", "chromedriver"))
                .withTimeout(Browser.PATIENCE)
                .build();
        return new ChromeDriver(service, options);
    }

    private static File find(String setting, String... names) throws IOException {
        String given = System.getProperty(setting, "");
        Stream<Path> candidates = given.isBlank()
                ? Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Arrays.stream(names)
                                .flatMap(name -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
                        .filter(File::isFile)
                        .map(File::toPath)
                : Stream.of(Path.of(given));
        return candidates
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "There is no " + names[0] + ". Put it on the PATH, or name it with -D" + setting + "=FILE."))
                .toFile();
    }
}
