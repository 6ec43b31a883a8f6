package org.headroom.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.headroom.grid.Progress;
import org.headroom.grid.Warning;
import org.headroom.testing.Json;
import org.headroom.testing.Messages;
import org.headroom.transmission.file.CaseFile;
import org.headroom.transmission.limit.ImportLimit;
import org.headroom.transmission.limit.ImportLimit.LimitCause;
import org.headroom.transmission.limit.ImportLimitRequest;
import org.headroom.transmission.limit.ImportLimitSearch;
import org.headroom.transmission.limit.Transfer;
import org.junit.jupiter.api.Test;

/** Import limits of synthetic networks that can be worked on paper. Area 2 is the locality, and all reactances are equal. */
class SmallImportLimitsTest {
    @Test
    void aSpurOnItsOwnTieDoesNotHideThatTheRestIsCutOff() {
        ImportLimit limit = limit("1 1 100, 2 2 800, 3 2 1", "1 401 2000, 2 500 1000", "1 2 500, 1 2 500, 1 3 500", "");

        assertThat(limit.limits().get(0).cause()).isEqualTo(LimitCause.CUT_OFF);
    }

    @Test
    void islandingMuchOfTheLoadIsWarnedOf() {
        ImportLimit limit =
                limit("1 1 0, 2 2 400, 3 2 600", "1 500 2000, 2 500 1000", "1 2 700, 1 2 700, 1 2 700, 2 3 0", "");

        assertThat(limit.importLimitMw()).isEqualTo(700);
        assertThat(limit.warnings()).extracting(Warning::code).containsExactly("LOAD_ISLANDED");
    }

    @Test
    void theSourcesStepUpTransformerCutsNothingOff() {
        assertThat(limit("1 1 0, 2 2 800, 3 1 0", "3 300 2000, 2 500 1000", "1 2 700, 1 2 700, 1 2 700, 3 1 0", "")
                        .importLimitMw())
                .isEqualTo(700);
    }

    @Test
    void nothingIsImportedOnceTheWholeInterfaceIsOut() {
        ImportLimit limit = limit(
                "1 1 100, 2 2 800, 3 3 100",
                "1 400 2000, 2 500 1000, 3 100 500",
                "1 2 500, 1 3 900, 1 3 900, 3 2 900, 3 2 900",
                ", 'neighbours': [{'name': 'East', 'buses': {'areas': [3]}}]");

        assertThat(limit.setBy()).isEqualTo("With 1-2-1 out, the locality is cut off.");
        assertThat(limit.overloads()).isEmpty();
    }

    /** With a tie out, the two others cannot carry 800 MW of load. */
    @Test
    void losingTheOnlyGeneratorCanFailWhateverIsImported() {
        ImportLimit limit = limit(
                "1 1 0, 2 2 800",
                "1 300 2000, 2 500 1000",
                "1 2 300, 1 2 300, 1 2 300",
                ", 'generatorOutages': true, 'redispatchMw': 50");

        assertThat(limit.importLimitMw()).isZero();
        assertThat(limit.warnings()).extracting(Warning::code).contains("NO_SECURE_IMPORT");
    }

    @Test
    void aPlantBehindATrippedTransformerIsNotRedispatched() {
        Function<String, ImportLimit> study = more -> limit(
                "1 1 100, 2 2 500, 3 2 500, 4 2 0",
                "1 600 3000, 2 500 1000, 4 0 300",
                "1 2 900, 1 2 900, 1 2 900, 1 3 300, 2 3 0, 3 4 0",
                ", 'outages': ['3-4-1']" + more);

        assertThat(study.apply(", 'redispatchMw': 300").importLimitMw())
                .isCloseTo(study.apply("").importLimitMw(), within(1e-6));
    }

    @Test
    void aTieWithNoRatingIsNamed() {
        ImportLimit limit = limit("1 1 0, 2 2 800", "1 300 2000, 2 500 1000", "1 2 700, 1 2 700, 1 2 700, 1 2 0", "");

        assertThat(Messages.texts(limit.warnings()))
                .anyMatch(warning -> warning.startsWith("UNRATED") && warning.contains("1-2-4"));
    }

    /** All that is imported also crosses the line from bus 2 to bus 3, which is not monitored. */
    @Test
    void anOverloadThatCouldNotSetTheLimitIsNamed() {
        ImportLimit limit = limit(
                "1 1 0, 2 2 0, 3 2 800",
                "1 300 2000, 3 500 1000",
                "1 2 700, 1 2 700, 1 2 700, 2 3 100",
                ", 'outages': ['1-2-1', '1-2-2']");

        assertThat(limit.importLimitMw()).isEqualTo(700);
        assertThat(Messages.texts(limit.warnings()))
                .anyMatch(warning -> warning.startsWith("OTHER_OVERLOADS") && warning.contains("2-3-1"));
    }

    @Test
    void leavingOutTheSmallestOfManyGeneratorsIsWarnedOf() {
        String generators = "1 299 2000" + ", 2 1 5".repeat(201);

        ImportLimit limit =
                limit("1 1 0, 2 2 500", generators, "1 2 300, 1 2 300, 1 2 300", ", 'generatorOutages': true");

        assertThat(Messages.codes(limit.warnings())).contains("SCREENED");
    }

    /** The 700 MW imported cross two lines of 300 MW: half on each, or all on one with the other out. */
    @Test
    void eachBranchsWorstOverloadIsReported() {
        assertThat(behindTwoLocalLines("").overloads())
                .extracting(ImportLimit.Overload::element, ImportLimit.Overload::flowMw)
                .containsExactly(tuple("2-3-2", 700.0), tuple("2-3-1", 350.0));
    }

    @Test
    void aLocalLineLimitsOnceItIsMonitored() {
        ImportLimit limit = behindTwoLocalLines(", 'alsoMonitored': {'minKv': 230}");

        assertThat(limit.importLimitMw()).isEqualTo(300);
        assertThat(Messages.codes(limit.warnings())).contains("LIMIT_OFF_INTERFACE");
        assertThat(Messages.codes(behindTwoLocalLines("").warnings())).doesNotContain("LIMIT_OFF_INTERFACE");
        assertThat(Messages.refusalOf(() -> behindTwoLocalLines(", 'alsoMonitored': {'minKv': 345}")))
                .contains("No branch in service meets this");
    }

    private static ImportLimit behindTwoLocalLines(String moreFields) {
        return limit(
                "1 1 0, 2 2 0, 3 2 800",
                "1 300 2000, 3 500 1000",
                "1 2 700, 1 2 700, 1 2 700, 2 3 300, 2 3 300",
                ", 'outages': ['1-2-1', '1-2-2', '2-3-1']" + moreFields);
    }

    /** Buses are number, area and load; generators are bus, output and capacity; lines are two buses and a rating. */
    private static ImportLimit limit(String buses, String generators, String lines, String moreFields) {
        String script = "mpc.baseMVA = 100;\nmpc.bus = [%s];\nmpc.gen = [%s];\nmpc.branch = [%s];"
                .formatted(
                        rows(buses, "$1 1 $3 0 0 0 $2 1 0 230 1"),
                        rows(generators, "$1 $2 0 0 0 1 100 1 $3 0"),
                        rows(lines, "$1 $2 0 0.1 0 $3 0 0 0 0 1"));
        String request = "{'networkCase': 'small', 'locality': {'areas': [2]}%s}"
                .formatted(moreFields)
                .replace('\'', '"');
        return ImportLimitSearch.run(
                new Transfer(CaseFile.read(script), Json.MAPPER.readValue(request, ImportLimitRequest.class)),
                Progress.IGNORED);
    }

    private static String rows(String triples, String row) {
        return triples.replaceAll("(\\d+) (\\d+) (\\d+),?", row + ";");
    }
}
