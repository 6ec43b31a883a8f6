package org.headroom;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import java.time.Clock;
import java.util.Set;
import org.headroom.grid.Warning;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The rules that docs/reference/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.headroom");

    private static final String[] EDGES = {"org.headroom", "..platform..", "..web..", "..store..", "..service.."};

    @Test
    void subjectsDependOnlyAsDesigned() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitectureIgnoring("org.headroom")
                .layer("grid")
                .definedBy("org.headroom.grid..")
                .layer("host")
                .definedBy("org.headroom.host..")
                .whereLayer("host")
                .mayNotAccessAnyLayer()
                .layer("platform")
                .definedBy("org.headroom.platform..")
                .layer("solver")
                .definedBy("org.headroom.solver..")
                .whereLayer("solver")
                .mayOnlyAccessLayers("grid", "host")
                .layer("uncertainty")
                .definedBy("org.headroom.uncertainty..")
                .layer("market")
                .definedBy("org.headroom.market..")
                .whereLayer("market")
                .mayOnlyAccessLayers("grid", "host", "solver", "uncertainty", "platform")
                .layer("adequacy")
                .definedBy("org.headroom.adequacy..")
                .whereLayer("adequacy")
                .mayOnlyAccessLayers("grid", "platform")
                .layer("nyiso")
                .definedBy("org.headroom.nyiso..")
                .whereLayer("nyiso")
                .mayOnlyAccessLayers("grid", "uncertainty", "market", "adequacy", "platform")
                .layer("transmission")
                .definedBy("org.headroom.transmission..")
                .whereLayer("transmission")
                .mayOnlyAccessLayers("grid", "host", "solver", "platform")
                .layer("capacity")
                .definedBy("org.headroom.capacity..")
                .whereLayer("capacity")
                .mayOnlyAccessLayers("grid", "adequacy", "transmission", "platform")
                .layer("examples")
                .definedBy("org.headroom.examples..")
                .whereLayer("examples")
                .mayOnlyAccessLayers("uncertainty", "platform")
                .whereLayer("grid")
                .mayNotAccessAnyLayer()
                .whereLayer("platform")
                .mayOnlyAccessLayers("grid", "host")
                .whereLayer("uncertainty")
                .mayOnlyAccessLayers("grid", "platform")
                .check(CODE);
    }

    @Test
    void calculationsArePlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EDGES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "org.hibernate..",
                        "tools.jackson..",
                        "com.fasterxml..",
                        "io.swagger..",
                        "java.sql..",
                        "..platform..",
                        "..web..",
                        "..store..",
                        "..service..")
                .check(CODE);
    }

    @Test
    void calculationsDoNotReadTheClock() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EDGES)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it tells the time",
                        call -> Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName())
                                || call.getTargetOwner().isEquivalentTo(Clock.class)))
                .check(CODE);
    }

    @Test
    void onlyTheWrapperTouchesTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.headroom.solver")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(CODE);
    }

    @Test
    void onlyAStoredWarningTakesItsCodeFromText() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Warning|StatisticsEntity)")
                .should()
                .callConstructor(Warning.class, String.class, String.class)
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.headroom.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void controllersLiveInWebAndEntitiesInStore() {
        classes()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .resideInAnyPackage("..web", "..platform..")
                .andShould()
                .bePackagePrivate()
                .check(CODE);
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .resideInAPackage("..store")
                .andShould()
                .bePackagePrivate()
                .check(CODE);
    }

    @Test
    void everyPostOrDeleteThatChangesDataTakesAnIdempotencyKey() {
        methods()
                .that()
                .areAnnotatedWith(PostMapping.class)
                .or()
                .areAnnotatedWith(DeleteMapping.class)
                .and()
                .haveNameNotMatching("show.*|tryForecast|priceReserves|cancelStudy")
                .should()
                .haveRawParameterTypes(DescribedPredicate.describe(
                        "one of them IdempotencyKey",
                        types -> types.stream().anyMatch(type -> type.isEquivalentTo(IdempotencyKey.class))))
                .check(CODE);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(CODE)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
