package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.core.io.ClassPathResource;

/** The console in real Chromium, used by the names that a person sees. Each action waits until the view is drawn. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver = Chromium.driver();
    private final String url;

    /** The start of an XPath, which narrows where controls are looked for. */
    private String scope = "";

    public Browser(Api api) {
        this.url = api.url();
        resize(1360);
    }

    /** Afresh, as from a link. */
    public Browser open(String view) {
        scope = "";
        visit(url + "/#/" + view);
        return settle();
    }

    /** As a link within the console would. */
    public Browser go(String view) {
        script("location.hash = '#/' + arguments[0]", view);
        return settle();
    }

    public Browser visit(String address) {
        driver.get("about:blank");
        driver.get(address);
        return this;
    }

    /** What follows the hash and slash of its address. */
    public String view() {
        return driver.getCurrentUrl().split("#/", 2)[1];
    }

    public void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Until the next call, controls are looked for only in the group with this legend or, with none, anywhere. */
    public Browser within(String legend) {
        scope = legend.isEmpty() ? "" : "//fieldset[legend=\"%s\"]".formatted(legend);
        return this;
    }

    public Browser tick(String name) {
        driver.findElement(By.xpath(scope + "//label[.=\"%s\"]/input".formatted(name)))
                .click();
        return this;
    }

    /** What a screen reader would give as the description of the control. */
    public String faultAt(String field) {
        return driver.findElement(By.id(control(field).getDomAttribute("aria-describedby")))
                .getText();
    }

    /** Each rule of axe-core's that the page breaks, with the first element that does. */
    public List<String> accessibilityFaults() throws IOException {
        script(new ClassPathResource("axe.min.js").getContentAsString(UTF_8));
        List<?> faults = (List<?>) driver.executeAsyncScript("""
                axe.run({resultTypes: ["violations"]}).then(it => arguments[0](it.violations.map(rule => `${rule.id}: ${rule.nodes[0].html}`)))""");
        return faults.stream().map(String::valueOf).toList();
    }

    /** A button, link or fold. */
    public Browser press(String name) {
        until(() -> {
            driver.findElement(By.xpath(scope
                            + "//*[self::button or self::a or self::summary][normalize-space()=\"%1$s\" or @aria-label=\"%1$s\"]"
                                    .formatted(name)))
                    .click();
            return true;
        });
        return settle();
    }

    public Browser choose(String field, String option) {
        control(field)
                .findElement(By.xpath("option[.=\"%s\"]".formatted(option)))
                .click();
        return settle();
    }

    public Browser fill(String field, CharSequence... text) {
        control(field).clear();
        control(field).sendKeys(text);
        return settle();
    }

    /** To whatever has the focus. */
    public Browser type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return settle();
    }

    public String focus() {
        return driver.switchTo().activeElement().getAccessibleName();
    }

    /** As the operating system hands a dragged file over. */
    public Browser drop(Path file) {
        Map<String, Object> data = Map.of(
                "items", List.of(), "files", List.of(file.toAbsolutePath().toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand("Input.dispatchDragEvent", Map.of("type", type, "x", 300, "y", 120, "data", data));
        }
        return await(file.getFileName().toString());
    }

    /** At a share of the way along the first chart. */
    public Browser clickChart(double share) {
        WebElement plot = driver.findElement(By.className("u-over"));
        new Actions(driver)
                .moveToElement(plot, (int) ((share - 0.5) * plot.getSize().width), 0)
                .pause(50)
                .click()
                .perform();
        return settle();
    }

    public String text() {
        return (String) script("return document.body.innerText");
    }

    public Browser await(String words) {
        until(() -> text().contains(words));
        return settle();
    }

    /** The rows of the table whose title starts so, with bars between their cells. */
    public List<String> table(String title) {
        List<String> rows = texts("""
                return [...document.querySelectorAll("table[aria-label] tbody tr")]
                    .filter(row => row.closest("table").ariaLabel.startsWith(arguments[0]))
                    .map(row => [...row.cells].map(cell => cell.textContent).join(" | ").trim())""", title);
        assertThat(rows)
                .withFailMessage(() -> "There is no table " + title + " in: " + text())
                .isNotEmpty();
        return rows;
    }

    /** The text of the file that the table's button saves. */
    public String download(String title, Path folder) throws IOException {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        driver.findElement(By.xpath("//button[starts-with(@aria-label, \"Download CSV: %s\")]".formatted(title)))
                .click();
        Supplier<Optional<File>> saved = () -> Stream.of(folder.toFile().listFiles())
                .filter(file -> file.getName().endsWith(".csv") && file.length() > 0)
                .findAny();
        until(() -> saved.get().isPresent());
        return Files.readString(saved.get().orElseThrow().toPath());
    }

    /** For a person to look at, in target/screenshots. */
    public void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    public Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    public List<String> texts(String code, Object... arguments) {
        return ((List<?>) script(code, arguments)).stream().map(String::valueOf).toList();
    }

    private WebElement control(String name) {
        return driver.findElement(
                By.xpath("%2$s//label[span=\"%1$s\"]/*[2] | %2$s//input[@aria-label=\"%1$s\"]".formatted(name, scope)));
    }

    /** A change of address is announced in a later task, so this lets one pass. */
    private Browser settle() {
        until(() -> (Boolean) driver.executeAsyncScript("""
                setTimeout(() => arguments[0](!!document.querySelector("main[aria-busy=false]") && !document.querySelector("[aria-disabled=true]")), 30)"""));
        return this;
    }

    private void until(Callable<Boolean> condition) {
        try {
            Awaitility.await()
                    .pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(30))
                    .atMost(Duration.ofMinutes(1))
                    .ignoreExceptionsInstanceOf(WebDriverException.class)
                    .until(condition);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("Gave up waiting, at: " + text(), e);
        }
    }

    /** Fails if a script threw, or if the page asked for anything that the API did not refuse itself and that is not there. */
    @Override
    public void close() {
        script("sessionStorage.clear()");
        driver.get("about:blank");
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .allMatch(message -> message.matches("\\S+/(api/v1/|favicon).* status of 4\\d\\d .*"));
    }
}
