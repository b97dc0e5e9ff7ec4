package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** One JVM may run many projects, so library code gets its surroundings from a {@code ProjectContext}. */
class ProcessStateTest {
    private static final List<JavaAccess<?>> ACCESSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.parley").stream()
                    .flatMap(type -> type.getAccessesFromSelf().stream())
                    .toList();

    /** The classes and packages that are entry points, besides the public API. */
    private static final List<String> ENTRY_POINTS = List.of(
            "dev.parley.internal.project.ProjectContext",
            "dev.parley.junit5.internal.",
            "dev.parley.provider.internal.junit.",
            "dev.parley.spring.internal.",
            "dev.parley.cli.internal.Main",
            "dev.parley.cli.internal.StartupWarmup",
            "dev.parley.cli.internal.common.CommandConsole");

    @Test
    void onlyEntryPointsUseTheProjectOfTheProcess() {
        assertThat(outsideEntryPoints(".*ProjectContext.ofProcess")).isEmpty();
    }

    @Test
    void onlyEntryPointsUseSystemPropertiesEnvironmentVariablesOrTheStandardStreams() {
        assertThat(outsideEntryPoints(
                        "java.lang.(System.(\\w+Propert\\w+|getenv|in|out|err)|Boolean.getBoolean"
                                + "|Integer.getInteger|Long.getLong)",
                        // It silences SLF4J, which has no other switch, while SLF4J starts.
                        "JsonSchemaEngine",
                        // They need the real terminal, and standard output as bytes.
                        "ReviewKeyReader",
                        "McpCommand",
                        // The default log of a server.
                        "RegistryOptions"))
                .isEmpty();
    }

    @Test
    void theTimeComesFromTheProjectsClock() {
        assertThat(outsideEntryPoints(
                        "java.lang.System.currentTimeMillis|java.time.\\w+.(now|system\\w*)",
                        // They compare it with the time of a client, of a file or of a TLS peer.
                        "FixtureIdentity",
                        "OkHttpResponseAdapter",
                        "SpecFileWatcher",
                        "StandAloneMock",
                        "SelfSignedCertificate",
                        // A server, whose sessions, keys, logs and webhooks belong to no project.
                        "dev.parley.registry."))
                .isEmpty();
    }

    /** Finds the uses of these members, also through public API such as {@code Spec.load}. */
    private static List<String> outsideEntryPoints(String members, String... exceptions) {
        Pattern forbidden = Pattern.compile(members);
        Set<String> publicUsers = new HashSet<>();
        Predicate<JavaAccess<?>> isForbidden =
                access -> publicUsers.contains(access.getTarget().getFullName())
                        || forbidden.matcher(target(access)).matches();
        int known;
        do {
            known = publicUsers.size();
            ACCESSES.stream()
                    .filter(access -> isPublicApi(access) && isForbidden.test(access))
                    .forEach(access -> publicUsers.add(access.getOrigin().getFullName()));
        } while (publicUsers.size() > known);
        assertThat(ACCESSES).as("uses of " + members).anyMatch(isForbidden);

        return ACCESSES.stream()
                .filter(access -> !isPublicApi(access) && isForbidden.test(access))
                .filter(access -> ENTRY_POINTS.stream().noneMatch(origin(access)::startsWith))
                .filter(access -> List.of(exceptions).stream().noneMatch(origin(access)::contains))
                .map(JavaAccess::getDescription)
                .toList();
    }

    private static boolean isPublicApi(JavaAccess<?> access) {
        return !origin(access).contains(".internal.");
    }

    private static String origin(JavaAccess<?> access) {
        return access.getOriginOwner().getName();
    }

    private static String target(JavaAccess<?> access) {
        return access.getTargetOwner().getName() + "." + access.getName();
    }
}
