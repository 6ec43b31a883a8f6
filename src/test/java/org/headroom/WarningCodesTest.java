package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.grid.WarningCode;
import org.headroom.market.MarketWarningCode;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.platform.table.TableWarningCode;
import org.headroom.transmission.TransmissionWarningCode;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.quality.DataFault;
import org.junit.jupiter.api.Test;

/** Every warning code is documented and tested. */
class WarningCodesTest {
    private static final Path PAGE = Path.of("docs/reference/warnings.md");

    /** A row of the page: a code, a meaning and a remedy. */
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([A-Z_]+)` \\| [^|]{10,} \\| [^|]{4,} \\|$");

    private static final Map<Class<? extends WarningCode>, String> SECTIONS = Map.of(
            TableWarningCode.class, "Tables",
            NyisoWarningCode.class, "NYISO's files and replays",
            DataFault.class, "Data quality",
            UncertaintyWarningCode.class, "Uncertainty reserves",
            MarketWarningCode.class, "The market",
            AdequacyWarningCode.class, "Loss of load",
            CapacityWarningCode.class, "Capacity",
            TransmissionWarningCode.class, "Import limits");

    @Test
    void everyEnumOfCodesHasASection() {
        List<Class<?>> enums = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.headroom").stream()
                        .filter(type -> type.isEnum() && type.isAssignableTo(WarningCode.class))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();

        assertThat(enums).containsExactlyInAnyOrderElementsOf(SECTIONS.keySet());
    }

    @Test
    void eachSectionListsExactlyItsCodesWithAMeaningAndARemedy() throws IOException {
        Map<String, String> textByHeading = Stream.of(Files.readString(PAGE).split("(?m)^## ", -1))
                .collect(Collectors.toMap(text -> text.lines().findFirst().orElseThrow(), text -> text));

        SECTIONS.forEach((type, heading) -> assertThat(
                        ROW.matcher(textByHeading.get(heading)).results().map(row -> row.group(1)))
                .as(heading)
                .containsExactlyInAnyOrderElementsOf(codesOf(type)));
    }

    /** This catches a new code that has no test. It cannot tell how well the test exercises it. */
    @Test
    void everyCodeIsNamedInATest() throws IOException {
        Set<String> named = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/java"))) {
            for (Path file : files.filter(it -> it.toString().matches(".*(Test|Properties)\\.java"))
                    .toList()) {
                Pattern.compile("[A-Z_]{4,}")
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .forEach(named::add);
            }
        }

        assertThat(SECTIONS.keySet().stream().flatMap(type -> codesOf(type).stream()))
                .filteredOn(code -> !named.contains(code))
                .isEmpty();
    }

    private static List<String> codesOf(Class<? extends WarningCode> type) {
        return Stream.of(type.getEnumConstants()).map(WarningCode::name).toList();
    }
}
