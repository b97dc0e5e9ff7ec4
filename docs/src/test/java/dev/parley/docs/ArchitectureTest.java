package dev.parley.docs;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PARLEY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.parley");

    /** Each module above the core, and the others that it may use. */
    private static final Map<String, Set<String>> ARROWS = Map.of(
            "mock",
            Set.of(),
            "junit5",
            Set.of("mock"),
            "provider",
            Set.of(),
            "analysis",
            Set.of(),
            "interop",
            Set.of(),
            "spring",
            Set.of("mock", "junit5", "provider"),
            "manifest",
            Set.of("analysis"),
            "reference",
            Set.of("analysis", "manifest"),
            "registry",
            Set.of("analysis", "manifest"),
            "cli",
            Set.of("mock", "provider", "analysis", "interop", "manifest", "reference", "registry"));

    @Test
    void modulesDependOnlyAlongTheArrows() {
        assertThat(PARLEY)
                .allSatisfy(type -> assertThat(type.getDirectDependenciesFromSelf())
                        .allSatisfy(dependency -> {
                            String from = moduleOf(type);
                            String to = moduleOf(dependency.getTargetClass());
                            assertThat(to.equals("core")
                                            || to.equals(from)
                                            || ARROWS.getOrDefault(from, Set.of())
                                                    .contains(to))
                                    .as(dependency.getDescription())
                                    .isTrue();
                        }));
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

    private static String moduleOf(JavaClass type) {
        return ARROWS.keySet().stream()
                .filter(module -> (type.getPackageName() + ".").startsWith("dev.parley." + module + "."))
                .findFirst()
                .orElse("core");
    }
}
