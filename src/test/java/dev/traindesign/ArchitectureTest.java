package dev.traindesign;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaConstructorReference;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.traindesign.bound.BackgroundBound;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.traindesign");

    private static final String[] ALGORITHMS = within("solver", "bound", "generator");

    /** Each module's internal packages. One may use only those before it. */
    private static final Map<String, List<String>> INTERNAL_ORDER = Map.of(
            "evaluation", List.of("limits", "audit", "reach", "repair"),
            "solver.annealing", List.of("problem", "state", "recreate", "ruin", "anneal", "parallel", "recombine"),
            "bound", List.of("lp", "relaxation", "cuts", "certificate", "branching"),
            "format", List.of("text", "validation", "json", "readers", "columns", "tables", "writers", "completion"),
            "cli", List.of("io", "commands", "bench"),
            "service.jobs", List.of("store", "node", "queue", "callbacks", "worker", "http", "whatif"));

    /** The internal packages that other modules may use, as far as the layers let them. */
    private static final List<String> SHARED_INTERNALS =
            List.of("model.internal", "network.internal", "solver.internal");

    @Test
    void internalPackagesUseOnlyThoseBeforeThem() {
        INTERNAL_ORDER.forEach((module, parts) -> {
            String[] packages = within(
                    parts.stream().map(part -> module + ".internal." + part).toArray(String[]::new));
            for (int i = 0; i + 1 < packages.length; i++) {
                noClasses()
                        .that()
                        .resideInAPackage(packages[i])
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(Arrays.copyOfRange(packages, i + 1, packages.length))
                        .check(PROGRAM);
            }
        });
        slices().matching("dev.traindesign.(**).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PROGRAM);
    }

    @Test
    void noModuleReachesIntoTheInternalsOfAnother() {
        assertThat(PROGRAM.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(ArchitectureTest::trespasses)
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static boolean trespasses(Dependency use) {
        String target = use.getTargetClass().getBaseComponentType().getName();
        int internal = target.indexOf(".internal.");
        return internal >= 0
                && target.startsWith("dev.traindesign.")
                && SHARED_INTERNALS.stream().noneMatch(shared -> target.startsWith("dev.traindesign." + shared + "."))
                && !use.getOriginClass().getName().startsWith(target.substring(0, internal + 1));
    }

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

    /** These functions of Math may differ in their last digit from one JVM to another, and so would the plan. */
    @Test
    void theCoreComputesAlikeOnEveryJvm() {
        noClasses()
                .that()
                .resideInAnyPackage(within("solver", "bound", "network", "evaluation", "generator"))
                .should()
                .accessTargetWhere(targetOwner(type(Math.class))
                        .and(target(nameMatching("exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2"))))
                .check(PROGRAM);
    }

    @Test
    void onlyOneRunJoinsASearchToItsBound() {
        noClasses()
                .that()
                .resideOutsideOfPackages(within("bound", "solver.internal.run"))
                .should()
                .dependOnClassesThat(type(BackgroundBound.class))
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

    /** A record keeps its old constructors for other people's programs. In ours, they would drop its later fields unseen. */
    @Test
    void releasedRecordsAreMadeWithAllTheirFields() {
        assertThat(PROGRAM.stream()
                        .flatMap(type -> type.getConstructorCallsFromSelf().stream())
                        .filter(call -> isForCompatibility(call.getTarget()) && !isDelegation(call))
                        .map(JavaConstructorCall::getDescription))
                .isEmpty();
        assertThat(PROGRAM.stream()
                        .flatMap(type -> type.getConstructorReferencesFromSelf().stream())
                        .filter(reference -> isForCompatibility(reference.getTarget()))
                        .map(JavaConstructorReference::getDescription))
                .isEmpty();
    }

    private static boolean isForCompatibility(CodeUnitAccessTarget constructor) {
        Class<?> type = constructor.getOwner().reflect();
        return type.isRecord()
                && constructor.getOwner().getModifiers().contains(JavaModifier.PUBLIC)
                && type.getName().startsWith("dev.traindesign.")
                && !type.getName().contains(".internal.")
                && !constructor.getRawParameterTypes().stream()
                        .map(JavaClass::getName)
                        .toList()
                        .equals(Arrays.stream(type.getRecordComponents())
                                .map(component -> component.getType().getName())
                                .toList());
    }

    private static boolean isDelegation(JavaConstructorCall call) {
        return call.getOrigin().isConstructor() && call.getOriginOwner().equals(call.getTargetOwner());
    }
}
