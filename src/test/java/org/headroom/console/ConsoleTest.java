package org.headroom.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headroom.testing.Browser;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that use the console in a browser, each from an empty database. */
abstract class ConsoleTest extends ServiceTest {
    Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(api);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    /** Drops it on the console, to be stored. */
    Browser upload(String name, String content) throws IOException {
        return browser.open("data").drop(Files.writeString(folder.resolve(name), content));
    }

    /** One series of the chart whose description starts so, with the x of each point that it has. */
    List<String> points(String chart, int series) {
        return browser.texts("""
                const {data} = [...document.querySelectorAll("headroom-chart")].find(it => it.ariaLabel.startsWith(arguments[0]));
                return data[0].flatMap((x, i) => data[arguments[1]][i] == null ? [] : `${x} ${+data[arguments[1]][i].toFixed(2)}`)""", chart, series);
    }
}
