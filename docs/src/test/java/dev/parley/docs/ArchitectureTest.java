package dev.parley.docs;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleNameEndingWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses PARLEY = ProductModule.CLASSES;

    /** Each module, and those that it may use besides the core. */
    private static final Map<String, Set<String>> ALLOWED_DEPENDENCIES = Map.ofEntries(
            entry("core", Set.of()),
            entry("mock", Set.of()),
            entry("junit5", Set.of("mock")),
            entry("provider", Set.of()),
            entry("spring", Set.of("mock", "junit5", "provider")),
            entry("analysis", Set.of()),
            entry("interop", Set.of()),
            entry("manifest", Set.of("analysis")),
            entry("reference", Set.of("analysis", "manifest")),
            entry("tasks", Set.of("provider", "analysis", "interop", "manifest")),
            entry("registry", Set.of("analysis", "manifest", "tasks")),
            entry(
                    "cli",
                    Set.of("mock", "provider", "analysis", "interop", "manifest", "reference", "tasks", "registry")));

    /** The manifest editor counts as one: it is a use case of its own, which lints what it writes. */
    private static final DescribedPredicate<JavaClass> TASK = resideInAnyPackage("dev.parley.tasks..")
            .and(simpleNameEndingWith("Task"))
            .or(resideInAnyPackage("..manifest.internal.edit"));

    /** The registry's storage is no front end: it implements the store that the tasks use. */
    private static final DescribedPredicate<JavaClass> FRONT_END = resideInAnyPackage(
                    "dev.parley.cli..", "dev.parley.registry..")
            .and(not(resideInAnyPackage(
                    "..registry.internal.changes", "..registry.internal.database", "..registry.internal.documents")));

    @Test
    void everyModuleHasItsPlace() {
        assertThat(ProductModule.ALL)
                .extracting(ProductModule::name)
                .containsExactlyInAnyOrderElementsOf(ALLOWED_DEPENDENCIES.keySet());
        assertThat(PARLEY.stream().map(ProductModule::of).distinct())
                .as("the modules that are compiled before this test")
                .containsExactlyInAnyOrderElementsOf(ProductModule.ALL);
    }

    @Test
    void modulesUseOnlyTheModulesThatTheyMay() {
        assertThat(dependenciesBetweenModules().filter(dependency -> {
                    String from = ProductModule.of(dependency.getOriginClass()).name();
                    String to = ProductModule.of(targetOf(dependency)).name();
                    return !to.equals("core")
                            && !ALLOWED_DEPENDENCIES
                                    .getOrDefault(from, Set.of())
                                    .contains(to);
                }))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleExportsExactlyTheInternalPackagesThatOthersUse(ProductModule module) {
        Map<String, Dependency> firstUses = dependenciesBetweenModules()
                .filter(dependency -> isInternal(targetOf(dependency))
                        && ProductModule.of(targetOf(dependency)).equals(module))
                .collect(toMap(
                        use -> targetOf(use).getPackageName() + " to "
                                + ProductModule.of(use.getOriginClass()).name(),
                        use -> use,
                        (first, other) -> first));
        assertThat(module.exports())
                .as("exports.txt, which must list nothing unused")
                .isSubsetOf(firstUses.keySet());
        firstUses.keySet().removeAll(module.exports());
        assertThat(firstUses).as("uses that exports.txt does not list").isEmpty();
    }

    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("dev.parley.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideOutsideOfPackage("..internal.."), alwaysTrue())
                .check(PARLEY);
    }

    @ParameterizedTest
    @CsvSource({
        "Store, change",
        "CanIDeployQuery, evaluate",
        "OpenApiDiff, findChanges",
        "ManifestDiff, between",
        "SpecLintRunner, run",
        "ManifestLinter, lint",
        "ReplaySession, replay",
        "GeneratedTestRunner, test"
    })
    void frontEndsReachAUseCaseOnlyThroughATask(String owner, String method) {
        Deque<JavaCodeUnit> reaching = PARLEY.stream()
                .filter(assignableTo(simpleName(owner)))
                .flatMap(type -> type.getMethods().stream())
                .filter(candidate -> candidate.getName().equals(method))
                .collect(toCollection(ArrayDeque::new));
        assertThat(reaching).isNotEmpty();
        Set<JavaCodeUnit> seen = new HashSet<>(reaching);
        List<String> bypasses = new ArrayList<>();
        while (!reaching.isEmpty()) {
            for (JavaAccess<?> call : reaching.remove().getAccessesToSelf()) {
                JavaClass caller = call.getOriginOwner();
                if (FRONT_END.test(caller)) {
                    bypasses.add(call.getDescription());
                } else if (!TASK.test(caller) && seen.add(call.getOrigin())) {
                    reaching.add(call.getOrigin());
                }
            }
        }
        assertThat(bypasses).isEmpty();
    }

    @Test
    void theArchitecturePageNamesOnlyClassesThatExist() {
        Set<String> classes = PARLEY.stream().map(JavaClass::getSimpleName).collect(toSet());
        assertThat(Pattern.compile("`([A-Z]\\w+)`")
                        .matcher(TextFiles.read(Path.of("architecture.md")))
                        .results()
                        .map(match -> match.group(1)))
                .filteredOn(name -> !name.matches("PigeonProtocol|ServiceLoader"))
                .isNotEmpty()
                .allMatch(name -> classes.contains(name)
                        || Files.exists(Path.of("src/test/java/dev/parley/docs", name + ".java")));
    }

    @Test
    void eachClassNameIsUsedOnce() {
        assertThat(PARLEY.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().endsWith(".templates"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "org.junit.., dev.parley.junit5.. dev.parley.provider.. dev.parley.spring..",
        "org.springframework.., dev.parley.spring..",
        "com.github.tomakehurst.., dev.parley.mock..",
        "com.networknt.., dev.parley.internal.schema",
        "com.atlassian.., dev.parley.internal.validation",
        "io.javalin.., dev.parley.registry..",
        "org.jdbi.., dev.parley.registry..",
        "org.flywaydb.., dev.parley.registry.internal.database",
        "gg.jte.., dev.parley.registry.. dev.parley.reference..",
        "io.modelcontextprotocol.., dev.parley.cli.internal.mcp",
        "picocli.., dev.parley.cli.."
    })
    void aLibraryStaysWhereItBelongs(String library, String homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(homes.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PARLEY);
    }

    @Test
    void thePublicApiShowsNoInternalOrJacksonType() {
        DescribedPredicate<JavaClass> hidden = resideInAnyPackage("dev.parley..internal..", "com.fasterxml..");
        List<JavaCodeUnit> api = PARLEY.stream()
                .filter(not(hidden))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api)
                .isNotEmpty()
                .allSatisfy(member -> assertThat(member.getAllInvolvedRawTypes())
                        .as(member.getFullName())
                        .noneMatch(hidden));
    }

    @Test
    void publicClassesAreFinal() {
        classes()
                .that()
                .arePublic()
                .and()
                .areNotInterfaces()
                .and()
                .areNotAssignableTo(Throwable.class)
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .and()
                .resideOutsideOfPackage("..internal..")
                .should()
                .haveModifier(JavaModifier.FINAL)
                .check(PARLEY);
    }

    @Test
    void namesSayWhatAThingIsAbout() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..impl..", "..model..")
                .orShould()
                .haveNameMatching(".*(Manager|Helper|Utils?)")
                .check(PARLEY);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PARLEY)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }

    static List<ProductModule> modules() {
        return ProductModule.ALL;
    }

    private static Stream<Dependency> dependenciesBetweenModules() {
        return PARLEY.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(dependency -> PARLEY.contain(targetOf(dependency).getName())
                        && !ProductModule.of(targetOf(dependency))
                                .equals(ProductModule.of(dependency.getOriginClass())));
    }

    private static JavaClass targetOf(Dependency dependency) {
        return dependency.getTargetClass().getBaseComponentType();
    }

    private static boolean isInternal(JavaClass type) {
        return resideInAnyPackage("..internal..").test(type);
    }
}
