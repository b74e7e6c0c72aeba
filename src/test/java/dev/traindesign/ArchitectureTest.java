package dev.traindesign;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.traindesign");

    private static final String[] ALGORITHMS = within("solver", "bound", "generator");

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("model")
                .definedBy(within("model"))
                .layer("network")
                .definedBy(within("network"))
                .layer("evaluation")
                .definedBy(within("evaluation"))
                .layer("algorithms")
                .definedBy(ALGORITHMS)
                .layer("format")
                .definedBy(within("format"))
                .layer("service")
                .definedBy(within("service"))
                .layer("cli")
                .definedBy(within("cli"))
                .layer("main")
                .definedBy("dev.traindesign")
                .whereLayer("main")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("main")
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("main")
                .whereLayer("format")
                .mayOnlyBeAccessedByLayers("service", "cli")
                .whereLayer("algorithms")
                .mayOnlyBeAccessedByLayers("format", "service", "cli")
                .whereLayer("evaluation")
                .mayOnlyBeAccessedByLayers("algorithms", "format", "service", "cli")
                .whereLayer("network")
                .mayOnlyBeAccessedByLayers("evaluation", "algorithms", "format", "service", "cli")
                .check(PROGRAM);
    }

    @Test
    void theEvaluatorSharesNoCodeWithTheSearch() {
        noClasses()
                .that()
                .resideInAnyPackage(within("evaluation"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(within("network"))
                .check(PROGRAM);
        noClasses()
                .that()
                .resideInAnyPackage(within("solver.annealing", "solver.paper"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(within("evaluation"))
                .check(PROGRAM);
    }

    @Test
    void theCoreKnowsNoJson() {
        noClasses()
                .that()
                .resideInAnyPackage(within("model", "network", "evaluation"))
                .or()
                .resideInAnyPackage(ALGORITHMS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson..", "com.fasterxml..", "io.swagger..")
                .check(PROGRAM);
    }

    @Test
    void onlyTheServiceKnowsSpringAndSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages(within("service"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..", "jakarta..", "java.sql..", "javax.sql..", "org.hibernate..")
                .check(PROGRAM);
    }

    @Test
    void nullnessIsCheckedInEveryPackage() {
        assertThat(PROGRAM.stream()
                        .map(type -> type.getPackage())
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class))
                        .map(found -> found.getName())
                        .distinct())
                .isEmpty();
    }

    private static String[] within(String... packages) {
        return Arrays.stream(packages)
                .map(name -> "dev.traindesign." + name + "..")
                .toArray(String[]::new);
    }
}
