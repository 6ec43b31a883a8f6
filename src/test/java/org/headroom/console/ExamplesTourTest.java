package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.Awaitility;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;

/** A newcomer's first minutes. It leaves a screenshot of every view in target/screenshots. */
class ExamplesTourTest extends ConsoleTest {
    /** With a finding open for correction. */
    private static final String QUALITY =
            "quality?correct=2026-07-09T15:00:00-04:00+2026-07-09T15:00:00-04:00+NET_LOAD+actualMw++OUTLIER";

    /** As the console's own navigation has them, so that no view can be missed. */
    private List<String> views() {
        List<String> views = new ArrayList<>();
        for (String subject : links("header nav")) {
            browser.go(subject);
            views.add(subject);
            views.addAll(links(".tabs"));
        }
        return views.stream().distinct().toList();
    }

    private List<String> links(String navigation) {
        return browser.texts(
                "return [...document.querySelectorAll(arguments[0] + ' a')].map(it => it.hash.slice(2))", navigation);
    }

    @Test
    void theExamplesFillEveryViewAtAnyWidthAndAreRemovedAgain() throws IOException {
        browser.open("").press("Load the examples").await("The desk: Wednesday, July 15, 2026");
        assertThat(browser.texts(
                        "return performance.getEntriesByType('resource').map(it => new URL(it.name).pathname)"))
                .allMatch(path -> path.matches("/(api/v1|assets|examples|webjars/uplot)/.+"));
        List<String> views = new ArrayList<>(views());
        assertThat(views)
                .as("the first release's")
                .contains(
                        "requirements", "statistics", "backtest", "prices", "what-if", "studies", "new-study", "data");
        views.add(QUALITY);
        views.add("study?id=" + api.get("/studies?kind=LCR").texts("id").get(0));
        Awaitility.await().atMost(Duration.ofMinutes(3)).until(() -> rowsIn("scheduled_tasks") == 0);
        assertThat(api.get("/studies").texts("status")).containsOnly("SUCCEEDED");

        for (String view : views) {
            inspect(view);
        }

        browser.go("data");
        api.post("/statistics", "{\"year\": 2025}").succeeded();
        assertThat(browser.press("Remove the examples").text())
                .as("what was not listed is not removed")
                .contains("would go too: statistics: 1");
        browser.press("Remove the examples and what rests on them").await("The database is empty");
        assertThat(api.get("/studies").items()).isEmpty();
    }

    private void inspect(String view) throws IOException {
        String name = view.replaceFirst("\\?.*", "");
        browser.resize(1360);
        browser.go(view).screenshot(name);
        assertThat(browser.texts(
                        "return [...document.querySelectorAll('.notice:not(.warning)')].map(it => it.innerText)"))
                .as(view)
                .isEmpty();
        assertThat(browser.texts("""
                        return [...document.querySelectorAll(".u-wrap canvas")]
                          .filter(it => !new Uint32Array(it.getContext("2d").getImageData(0, 0, it.width, it.height).data.buffer).some(pixel => [0xffb27200, 0xffe9b456].includes(pixel)))
                          .map(it => it.closest("[role=img]").ariaLabel)"""))
                .as("charts of %s with none of the first series' blue", view)
                .isEmpty();
        assertThat(browser.text()).as("codes in %s", view).doesNotContainPattern("[A-Z]_[A-Z\\d]|THIRTY");
        assertThat(browser.accessibilityFaults()).as(view).isEmpty();

        browser.resize(320);
        browser.screenshot(name + "-narrow");
        assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
                .as(view)
                .isLessThanOrEqualTo(320);
    }

    @Test
    void withNoDataEveryViewSaysWhatToDo() throws IOException {
        browser.open("");

        for (String view : views()) {
            assertThat(browser.go(view)
                            .texts("return [...document.querySelectorAll('.problem')].map(it => it.innerText)"))
                    .as(view)
                    .isEmpty();
            assertThat(browser.text()).as(view).contains("Load the examples");
        }
        browser.script("document.querySelector('main').append(document.createElement('input'))");
        assertThat(browser.accessibilityFaults())
                .as("the checker finds what is planted, and no more")
                .containsExactly("label: <input>");
    }

    @Test
    void theExamplesAreNotLoadedOverDataThatCameMeanwhile() {
        browser.open("");
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1)).succeeded();

        assertThat(browser.press("Load the examples").text()).contains("no longer empty");
        assertThat(rowsIn("history")).isZero();
    }
}
