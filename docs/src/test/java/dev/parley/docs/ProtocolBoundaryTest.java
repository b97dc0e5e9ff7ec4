package dev.parley.docs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.parley.internal.fixture.StoredFixture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The store, review, publishing and can-i-deploy know only a fixture's envelope. */
class ProtocolBoundaryTest {
    private static final JavaClasses PARLEY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.parley.internal", "dev.parley.analysis", "dev.parley.tasks", "dev.parley.registry");

    /** These also know nothing of OpenAPI. */
    private static final String[] ENVELOPE = {
        "dev.parley.internal.protocol",
        "dev.parley.internal.store..",
        "dev.parley.internal.remote",
        "dev.parley.internal.fixture",
        "dev.parley.internal.fixture.recording",
        "dev.parley.internal.fixture.review",
        "dev.parley.internal.fixture.result",
        "dev.parley.internal.fixture.pruning",
        "dev.parley.analysis.internal.deploy",
        "dev.parley.tasks.internal.retention",
        "dev.parley.tasks.internal.transfer",
        "dev.parley.registry.internal.changes"
    };

    /** These also publish, load or cache OpenAPI specs. */
    private static final String[] PUBLISHING = {
        "dev.parley.internal.version..", "dev.parley.internal.offline", "dev.parley.tasks.internal.publish"
    };

    @Test
    void codeForEnvelopesDoesNotReadHttpPayloads() {
        noClasses()
                .that()
                .resideInAnyPackage(ENVELOPE)
                .or()
                .resideInAnyPackage(PUBLISHING)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.parley.internal.fixture.http..", "dev.parley.internal.wire")
                .check(PARLEY);
    }

    @Test
    void codeForEnvelopesDoesNotReadOpenApi() {
        noClasses()
                .that()
                .resideInAnyPackage(ENVELOPE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.parley.internal.spec", "dev.parley.internal.document")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("OpenApiValidator")
                .check(PARLEY);
    }

    @Test
    void codeForEnvelopesDoesNotAskWhetherAFixtureIsHttp() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(StoredFixture.class)
                .and()
                .resideInAnyPackage(
                        Stream.of(ENVELOPE, PUBLISHING).flatMap(Stream::of).toArray(String[]::new))
                .should()
                .callMethod(StoredFixture.class, "isHttp")
                .check(PARLEY);
    }

    /** A rule would pass without a word for a package that was renamed. */
    @Test
    void everyNamedPackageExists() {
        assertThat(Stream.of(ENVELOPE, PUBLISHING).flatMap(Stream::of))
                .allMatch(name -> PARLEY.containPackage(name.replace("..", "")));
    }
}
