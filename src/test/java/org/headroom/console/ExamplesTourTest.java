package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;

/** A newcomer's first minutes. It leaves a screenshot of every view in target/screenshots. */
class ExamplesTourTest extends ConsoleTest {
    private static final List<String> VIEWS =
            List.of("requirements", "statistics", "backtest", "prices", "what-if", "studies", "new-study", "data");

    @Test
    void anEmptyDatabaseOffersExamplesThatFillEveryViewAtAnyWidth() throws IOException {
        browser.open("").press("Load the examples").await("What each component adds");

        assertThat(browser.view()).contains("day=2026-07-15");
        assertThat(browser.texts(
                        "return performance.getEntriesByType('resource').map(it => new URL(it.name).pathname)"))
                .allMatch(path -> path.matches("/(api/v1|assets|examples|webjars/uplot)/.+"));
        assertThat(api.get("/studies").texts("kind")).containsExactly("COMMITMENT", "LCR");
        jdbc.sql("update study set status = 'CANCELLED' where kind = 'LCR'").update();
        for (String view : VIEWS) {
            browser.resize(1360);
            browser.open(view).screenshot(view);
            assertThat(browser.texts(
                            "return [...document.querySelectorAll('.notice:not(.warning)')].map(it => it.innerText)"))
                    .as(view)
                    .isEmpty();
            assertThat(
                            browser.texts(
                                    "return [...document.querySelectorAll('canvas')].filter(it => !it.getContext('2d')"
                                            + ".getImageData(0, 0, it.width, it.height).data.join().includes('0,114,178,255')).map(it => it.closest('[role=img]').ariaLabel)"))
                    .as("charts of %s with none of the first series' blue", view)
                    .isEmpty();
            browser.resize(320);
            browser.open(view).screenshot(view + "-narrow");
            assertThat((Long) browser.script("return document.documentElement.scrollWidth"))
                    .as(view)
                    .isLessThanOrEqualTo(320);
        }
    }

    @Test
    void theExamplesAreNotLoadedOverDataThatCameMeanwhile() {
        browser.open("");
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1)).succeeded();

        assertThat(browser.press("Load the examples").text()).contains("no longer empty");
        assertThat(rowsIn("history")).isZero();
    }
}
