package org.headroom;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.capacity.NewYork2025;
import org.headroom.grid.Names;
import org.headroom.testing.Contract;
import org.headroom.testing.Programs;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.FileSystemUtils;

/** The docs say what the service does. */
class DocumentedRequestsTest extends ServiceTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Pattern PRINTS = Pattern.compile("# prints (.+)");
    private static final Pattern ROUTE = Pattern.compile("`(GET|POST|PUT|DELETE) (/[\\w/{}-]+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

    /** Any refusal fails the page, and the service is already running. */
    private static final String PRELUDE = """
            set -euo pipefail
            curl() { command curl -sS $([[ " $* " == *" --fail "* ]] || echo --fail-with-body) "$@"; }
            java() { :; }
            """;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                    docs.filter(page -> page.toString().endsWith(".md")),
                    Stream.of(Path.of("README.md"), Path.of("examples/README.md")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    static Stream<Path> pagesWithRequests() throws IOException {
        return pages().filter(page -> !requestsOn(page).isEmpty());
    }

    /** A page's blocks run in one shell, from an empty database. Studies that take minutes are started, and not waited for. */
    @ParameterizedTest
    @MethodSource("pagesWithRequests")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs a shell")
    void requestsWorkAndPrintWhatIsSaid(Path page, @TempDir Path folder) throws Exception {
        Stream.of("bash", "curl", "jq", "openssl").forEach(Programs::find);
        assumeTrue(Programs.run(folder, "curl", "--help", "all").contains("--json"), "curl is older than 7.82");
        String requests = requestsOn(page)
                .replace("localhost:8080", "127.0.0.1:" + api.port())
                .replace("wait=600", "wait=0");
        FileSystemUtils.copyRecursively(Path.of("examples"), folder.resolve("examples"));
        if (requests.contains("imports/nyiso")) {
            copyNyisosFilesInto(folder);
        }
        if (requests.contains("historical-load")) {
            for (Map.Entry<String, String> table : NewYork2025.tables().entrySet()) {
                Files.writeString(folder.resolve(table.getKey()), table.getValue());
            }
        }
        if (Files.readString(page).contains("first-requirement.sh")) {
            Programs.example("first-requirement.sh", api);
        }

        String output = Programs.run(folder, "bash", "-c", PRELUDE + requests);

        PRINTS.matcher(requests).results().forEach(said -> assertThat(output).contains(said.group(1)));
        assertThat(api.get("/studies?status=FAILED").items()).isEmpty();
    }

    @Test
    void everyRouteNamedIsInTheContractAndEveryLinkLeadsSomewhere() throws IOException {
        List<Contract.Route> routes = Contract.of(api).routes();
        List<String> broken = new ArrayList<>();
        for (Path page : pages().toList()) {
            ROUTE.matcher(read(page))
                    .results()
                    .filter(named -> routes.stream()
                            .noneMatch(route -> route.method().equals(named.group(1))
                                    && ("/api/v1" + named.group(2))
                                            .matches(route.path().replaceAll("\\{\\w+}", "[^/]+"))))
                    .forEach(named -> broken.add(page + ": " + named.group()));
            LINK.matcher(read(page))
                    .results()
                    .filter(link -> !leadsSomewhere(
                            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)), link.group(2)))
                    .forEach(link -> broken.add(page + ": " + link.group()));
        }
        assertThat(broken).isEmpty();
    }

    private static boolean leadsSomewhere(Path target, String anchor) {
        return Files.exists(target)
                && (anchor.isEmpty()
                        || read(target)
                                .lines()
                                .anyMatch(line ->
                                        line.startsWith("#") && Names.key(line).equals(Names.key(anchor))));
    }

    private static String requestsOn(Path page) {
        return SHELL_BLOCK
                .matcher(read(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("curl ") || block.contains("$api"))
                .collect(joining());
    }

    private static void copyNyisosFilesInto(Path folder) throws IOException {
        for (String dataset : List.of("nyiso/load", "nyiso/prices", "nyiso/december-2019")) {
            FileSystemUtils.copyRecursively(ReferenceData.file(dataset), folder);
        }
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
