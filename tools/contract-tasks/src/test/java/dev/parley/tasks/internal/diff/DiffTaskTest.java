package dev.parley.tasks.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.json.Json;
import dev.parley.tasks.internal.CastleProject;
import dev.parley.tasks.internal.source.ContractSource;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTaskTest {
    private static final String BREAKING = CastleProject.SPEC.replace("name: {type: string}", "name: {type: integer}");
    private static final String MANIFEST = "pactoVersion: '1.0'\nservice: {name: castles, version: 1.0.0}\n";

    private CastleProject project;
    private String old;
    private String updated;

    @BeforeEach
    void writeSpecs(@TempDir Path folder) {
        project = new CastleProject(folder);
        old = project.write("old.yaml", CastleProject.SPEC);
        updated = project.write("new.yaml", BREAKING);
    }

    @Test
    void namesTheConsumersThatAChangeBreaks() {
        project.approved(1);

        DiffResult diff = diff(old, updated, consumers(true), DiffPolicy.DEFAULT);

        assertThat(diff.passed()).isFalse();
        assertThat(diff.changes().get(0).consumers()).contains(List.of("web"));
    }

    @Test
    void withoutAKnownConsumerNoChangeIsSaidToBreakNobody() {
        assertThat(diff(old, updated, consumers(false), DiffPolicy.DEFAULT)
                        .changes()
                        .get(0)
                        .consumers())
                .isEmpty();
        assertThatThrownBy(() -> diff(old, updated, consumers(true), DiffPolicy.DEFAULT))
                .hasMessageContaining("\"castles\"");
        assertThatThrownBy(() -> diff(
                        old,
                        updated,
                        consumers(false),
                        new DiffPolicy(AcceptedChanges.NONE, DiffPolicy.FailOn.CONSUMERS, false)))
                .hasMessageContaining("No consumer is known");
    }

    @Test
    void anAcceptedChangePassesUntilItExpires() {
        String code = diff(old, updated, Optional.empty(), DiffPolicy.DEFAULT)
                .changes()
                .get(0)
                .code();
        JsonNode options = Json.parse("""
                {"accepted": [{"code": "%s", "operation": "getCastle", "reason": "Agreed.", "expires": "2030-06-30"}]}""".formatted(code));

        assertThat(diff(old, updated, Optional.empty(), DiffPolicy.parse(options, LocalDate.of(2030, 6, 30)))
                        .passed())
                .isTrue();
        DiffResult expired = diff(old, updated, Optional.empty(), DiffPolicy.parse(options, LocalDate.of(2030, 7, 1)));
        assertThat(expired.passed()).isFalse();
        assertThat(expired.warnings()).singleElement().asString().contains("expired on 2030-06-30");
    }

    @Test
    void filesAndRevisionsAreRelativeToTheProjectsFolder() throws Exception {
        project.write("bundle/pacto.yaml", MANIFEST);
        git("init", "-q");
        git("add", ".");
        git(
                "-c",
                "user.name=Ann",
                "-c",
                "user.email=ann@example.com",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-qm",
                "First");
        project.write("old.yaml", BREAKING);
        project.write("bundle/pacto.yaml", MANIFEST.replace("castles", "keeps"));

        assertThat(diff("HEAD:old.yaml", "old.yaml", Optional.empty(), DiffPolicy.DEFAULT)
                        .bump())
                .isEqualTo(Bump.MAJOR);
        assertThat(diff("HEAD:bundle", "bundle", Optional.empty(), DiffPolicy.DEFAULT)
                        .changes())
                .extracting(Change::code)
                .contains("service-renamed");
    }

    private static Optional<ConsumerSelection> consumers(boolean isRequired) {
        return Optional.of(new ConsumerSelection("castles", Optional.empty(), isRequired));
    }

    private DiffResult diff(String from, String to, Optional<ConsumerSelection> consumers, DiffPolicy policy) {
        try (ContractSource before = ContractSource.parse(from, project.context);
                ContractSource after = ContractSource.parse(to, project.context)) {
            return DiffTask.run(
                    new DiffTask.Request(before, after, DiffTask.Scope.SPECS, consumers, policy), project.context);
        }
    }

    private void git(String... arguments) throws Exception {
        ProcessBuilder git = new ProcessBuilder(
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
        assertThat(git.directory(project.folder.toFile()).start().waitFor()).isZero();
    }
}
