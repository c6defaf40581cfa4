package dev.punctual.rest.support;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, with waits that suit a page which draws itself. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    /** Starts a browser that saves downloads in this folder. */
    public Browser(Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1600,1000")
                .setBinary(browser().orElseThrow());
        // Chromium refuses to start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver").orElseThrow())
                        // Far from any territory of the tests, so that a time in the browser's own zone shows.
                        .withEnvironment(Map.of("TZ", "Pacific/Auckland"))
                        .build(),
                options);
    }

    public static boolean isInstalled() {
        return browser().isPresent() && onPath("chromedriver").isPresent();
    }

    private static Optional<File> browser() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> onPath(name).stream())
                .findFirst();
    }

    private static Optional<File> onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, 0))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    public void open(String address) {
        driver.get("about:blank");
        driver.get(address);
    }

    public WebElement find(String selector) {
        return await(
                selector,
                () -> driver.findElements(By.cssSelector(selector)).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .orElse(null));
    }

    /** The first such element whose text holds these words. */
    public WebElement find(String selector, String words) {
        return await(
                selector + " with '" + words + "'",
                () -> driver.findElements(By.cssSelector(selector)).stream()
                        .filter(element -> element.getText().contains(words))
                        .findFirst()
                        .orElse(null));
    }

    public void press(String label) {
        await(label, () -> {
            find("button, a", label).click();
            return true;
        });
    }

    public <T> T await(String what, Supplier<T> result) {
        return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(20))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + " on a page with: "
                        + driver.findElement(By.tagName("body")).getText() + "\n" + errors())
                .until(unused -> result.get());
    }

    public Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    public Actions actions() {
        return new Actions(driver);
    }

    /** Uncaught errors and breaches of the content security policy, without the API's own refusals. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(java.util.logging.Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.*status of 4.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
