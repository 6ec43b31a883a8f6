package org.headroom.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.transmission.file.CaseFile;
import org.headroom.transmission.network.CaseBranch;
import org.headroom.transmission.network.DcPowerFlow;
import org.headroom.transmission.network.NetworkCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The readers, on synthetic records whose power can be worked on paper. In the files below, a semicolon ends a line. */
class CaseFileTest {
    private static final List<String> SECTIONS = List.of(
            "bus",
            "load",
            "shunt",
            "generator",
            "branch",
            "transformer",
            "area",
            "dc",
            "vsc",
            "correction",
            "multi",
            "sections",
            "zone",
            "transfer",
            "owner",
            "facts",
            "switched",
            "gne",
            "machine");

    private static final Map<String, String> USUAL = Map.of(
            "bus",
            "1,'O'HARE',230,3\n2 \"TWO, 2\" 115 / a comment\n",
            "load",
            "2,,,,,100\n",
            "generator",
            "1,,100\n",
            "branch",
            "1,2,,0,0.1\n");

    private static final String MATPOWER = """
            function mpc = two
            mpc.baseMVA = 100; % base
            %{
            mpc.bus = [9];
            %}
            mpc.bus = [1, 3, 0 0 0 0 1 1 0 230 1 1.1 .9; 2 1 100 0 ...
               0 0 2 1 0 230 1 1.1 .9];
            mpc.gen = [
              1 100 0 0 0 1 100 1 Inf 0
            ];
            mpc.branch = [
              1 2 0 0.1 0 50 0 0 0 0 0;
              2 1 0 0.1 0 50 0 0 1.25 0 1;
            ];
            mpc.bus_name = {'A % B'; 'C'};
            """;

    private static String raw(String section, String records) {
        return SECTIONS.stream()
                .map(name -> USUAL.getOrDefault(name, "")
                        + (name.equals(section) ? records.replace(';', '\n') + "\n" : "") + "0\n")
                .collect(Collectors.joining("", "0,100,33\n\n\n", "Q\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            load    | 2,'2',1,1,1,10,0,20,0,30,0                                  | 160 | 0
            load    | 2,'2',0,1,1,10                                              | 100 | 0
            shunt   | 2,'1',1,7,50                                                | 100 | -7
            branch  | 1,2,'2',0,0.1,0,0,0,0,0,0,0.03                              | 100 | -3
            machine | 2,'1',1,1,2,1,1,1,1,1,250,13.8,2,200                        | 300 | 0
            dc      | 'A',1,5,-40,500;1;2                                         | 100 | 40
            dc      | 'A',2,5,200,500;2;1                                         | 100 | -100
            dc      | 'A',0,5,40,500;1;2                                          | 100 | 0
            vsc     | 'A',1,1;2,2,1,30;1,1,1,320                                  | 100 | 30
            vsc     | 'A',1,1;2,2,1,-30;1,1,1,320                                 | 100 | -30
            vsc     | 'A',1,1;2,1,1,320;1,2,1,30                                  | 100 | -30
            vsc     | 'A',1,1;2,1,1,320;1,2,1,-30                                 | 100 | 30
            multi   | 'A',2,1,0,2,2;1,,,,,,,,,,,,100;2,,,,,,,,,,,,400;1,1         | 100 | 40
            facts   | 'A',1,2,1,25                                                | 100 | 25
            facts   | 'A',2,0,1,25                                                | 100 | 0
            """)
    void everyRecordsPowerIsCounted(String section, String records, double loadMw, double otherMw) {
        NetworkCase network = CaseFile.read(raw(section, records));

        assertThat(network.buses().get(1).loadMw()).isEqualTo(loadMw);
        assertThat(network.buses().get(1).otherMw()).isCloseTo(otherMw, within(1e-9));
        assertThat(network.unmodelled()).isEmpty();
    }

    /** Each is a reactance of 0.05 on the system's base, at a ratio of 1.1. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,0,'T',1,1;0,0.05;1.1;1",
                "1,2,0,'T',2,2;0,0.1,200;253;115",
                "1,2,0,'T',3,2;0,0.1,200;1,253;1,0",
                "1,2,0,'T',1,3;15e6,0.125,200;1;1.1"
            })
    void transformersAreReadInEveryUnit(String records) {
        assertThat(CaseFile.read(raw("transformer", records)).branches().get(1).susceptance())
                .isCloseTo(100 / 0.055, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            gne         | 'G','model',1,2,0,0,0;1,1,2                | Line 26 is a GNE device
            facts       | 'A',1,2,4                                  | Line 24 is a series FACTS device in MODE 4
            vsc         | 'A',1,1;2,1,1,320;1,1,1,320                | Line 17 is a VSC line
            transformer | 1,2,0,'T';0,0.05;1,,,,,,,,,,,,,7;1         | Line 16 is a winding with impedance correction table 7
            load        | 3,'1',1,1,1,10                             | Line 8: This record is at bus 3
            generator   | 2,'1',1O                                   | Line 11: PG is '1O'
            branch      | 1,2,'2                                     | Line 13: A quote is opened
            transformer | 1,2,0,'T';0,0.05;0;1                       | Line 16: WINDV
            """)
    void whatCannotBeReadOrModelledIsNamedWithItsLine(String section, String records, String cause) {
        assertThatThrownBy(() -> CaseFile.read(raw(section, records)).requireWhollyModelled(""))
                .hasMessageContaining(cause);
    }

    @Test
    void aBussPlaceAndAGeneratorsLimitsAreReadFromTheirOwnFields() {
        String file = raw("generator", "2,'G',40,0,0,0,1,0,100,0,1,0,0,1,1,100,90,15")
                .replace("115 / a comment", "115 1 7 8 9");

        NetworkCase network = CaseFile.read(file);

        assertThat(network.buses().get(1))
                .extracting(NetworkCase.Bus::area, NetworkCase.Bus::zone)
                .containsExactly(7, 8);
        assertThat(network.generators()).contains(new NetworkCase.Generator("2-G", 1, 40, 15, 90));
    }

    /** Two equal lines share 100 MW. A shift of a radians, on one of 1,000 MW a radian, moves 500a MW away from its from end. */
    @ParameterizedTest
    @CsvSource({"1 2, 1", "2 1, -1"})
    void aPhaseShifterMovesFlowOntoTheLineBesideIt(String ends, int direction) {
        String file = MATPOWER.replace("50 0 0 0 0 0;", "50 0 0 0 0 1;")
                .replace("2 1 0 0.1 0 50 0 0 1.25 0 1", ends + " 0 0.1 0 50 0 0 0 3 1");

        try (DcPowerFlow powerFlow = new DcPowerFlow(CaseFile.read(file))) {
            assertThat(powerFlow.baseFlows(new int[] {0})[0])
                    .isCloseTo(50 + direction * 500 * Math.toRadians(3), within(1e-9));
        }
    }

    @Test
    void whatIsLeftOutIsWarnedOf() {
        String file = raw("bus", "3").replace("2,,,,,100", "2,,,,,50\n3,,,,,50").replace("Q\n", "1,'STATION'\n");

        assertThat(CaseFile.read(file).warnings())
                .extracting(Warning::code)
                .containsExactly("SUBSTATIONS_NOT_READ", "OTHER_ISLANDS", "UNSOLVED_CASE");
    }

    @Test
    void aMatpowerCaseIsReadAsMatlabWould() {
        NetworkCase network = CaseFile.read(MATPOWER + "mpc.dcline = [1 2 1 30 0 0 0 1 1 0 99 0 0 0 0 1 0.1];");

        assertThat(network.branches()).singleElement().satisfies(branch -> {
            assertThat(branch.listed()).isEqualTo(new CaseBranch("2-1-2", 2, "C", 1, "A % B", 50.0, 50.0));
            assertThat(branch.susceptance()).isEqualTo(800);
        });
        assertThat(network.buses()).extracting(NetworkCase.Bus::otherMw).containsExactly(-30.0, 26.0);
        assertThatThrownBy(() -> CaseFile.read(MATPOWER + "mpc.branch(:, 4) = mpc.branch(:, 4) / 2;"))
                .hasMessageContaining("Line 16: This code changes branch");
        Stream.of(
                        MATPOWER + "for k = 1:2, mpc.branch(k,6) = 9; end",
                        MATPOWER + "mpc = scale_load(2, mpc);",
                        MATPOWER.replace(".9];", ".9] * 2;"))
                .forEach(script ->
                        assertThatThrownBy(() -> CaseFile.read(script)).hasMessageContaining("cannot be run here"));
        assertThatThrownBy(() -> CaseFile.read(MATPOWER.replace("2 1 0 0.1", "2 1 0.1")))
                .hasMessageContaining("Line 13: This row of branch has 10 values");
    }

    /** A file cut anywhere before its last section that carries power must never pass for a smaller network. */
    @Test
    void aFileCutShortIsRefused() {
        String whole = raw("facts", "'A',1,2,1,25");
        IntStream.rangeClosed(0, whole.indexOf(",25") + 3)
                .forEach(end -> assertThatThrownBy(() -> CaseFile.read(whole.substring(0, end)))
                        .isInstanceOf(InvalidValueException.class));
        IntStream.range(0, MATPOWER.lastIndexOf(']'))
                .forEach(end -> assertThatThrownBy(() -> CaseFile.read(MATPOWER.substring(0, end)))
                        .isInstanceOf(InvalidValueException.class));
    }

    /** -Dheadroom.fuzz.tries makes a longer run. */
    @Test
    void damageGivesACaseWithFiniteFlowsOrARefusal() {
        List<String> files = List.of(
                MATPOWER,
                raw("transformer", "1,2,0,'T',2,3;15e6,0.125,200;253,0,5,,,,3,,,,,,,1;115")
                        .replace("0\n".repeat(10) + "Q", "1,-9,2,9,3\n0\nQ"),
                raw("multi", "'A',2,1,0,2,2;1,,,,,,,,,,,,100;2,,,,,,,,,,,,400;1,1"),
                raw("vsc", "'A',1,1;2,2,1,30;1,1,1,320"),
                raw("transformer", "1,2,2,'T';0,.1,100,0,.1,100,0,.1,100;1;1;1"));
        List<String> junk = List.of(
                "",
                "",
                "0",
                "1",
                "2",
                "-",
                ",",
                "\n",
                "'",
                "/",
                ";",
                "]",
                "[",
                "1e999",
                "35",
                "34",
                "30",
                "NaN",
                "Q\n",
                "0\n",
                "%",
                ".",
                "9999999999");
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 1_000 * Integer.getInteger("headroom.fuzz.tries", 15); trial++) {
            StringBuilder text = new StringBuilder(files.get(trial % files.size()));
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), junk.get(random.nextInt(junk.size())));
            }
            try (DcPowerFlow powerFlow = new DcPowerFlow(CaseFile.read(text.toString()))) {
                assertThat(powerFlow.baseFlows(new int[] {0})[0])
                        .as(text::toString)
                        .isFinite();
                read++;
            } catch (InvalidValueException refusal) {
                assertThat(refusal.detail())
                        .as(text::toString)
                        .containsPattern("^(Line \\d+: |The (MATPOWER )?case has no|The network has no DC)");
            }
        }
        assertThat(read).isGreaterThan(1_000);
    }
}
