package dev.parley.cli.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.RegistryServer;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphOnRegistryTest {
    /** Runs a command on each store, and returns the output that they agree on. */
    private interface OnBoth {
        String run(String line, List<String> more);
    }

    @Test
    void manifestsGiveTheSameAnswersOnARegistryAsOnAFolder(@TempDir Path root) {
        ManifestFolders folders = new ManifestFolders(root);
        folders.write("rules/policy/schema.json", "{\"required\": [\"service\"]}");
        try (RegistryDatabase database = RegistryDatabase.openSqlite(root.resolve("data"), Clock.systemUTC());
                RegistryServer registry =
                        new RegistryServer(database, RegistryOptions.LOCAL, ProjectContext.ofProcess())) {
            String token = new AccessKeyRepository(database)
                    .issue(
                            "ci",
                            Set.of(AccessScope.READ, AccessScope.RECORD, AccessScope.DEPLOY),
                            Set.of(),
                            AuthenticatedCaller.trusted("test"))
                    .token();
            OnBoth both = (line, more) -> {
                StringWriter out = new StringWriter();
                StringWriter err = new StringWriter();
                int status = Main.run(
                        new CommandConsole(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
                        Stream.of(
                                        Text.split(line, " "),
                                        more,
                                        List.of("--store", registry.url(), "-Dparley.token=" + token))
                                .flatMap(List::stream)
                                .toArray(String[]::new));
                CliProject.Run onFolder = folders.cli().run(line, more.toArray(String[]::new));
                assertThat(status + " " + out).as(err.toString()).isEqualTo(onFolder.status() + " " + onFolder.out());
                return out.toString();
            };
            both.run("publish --manifest", List.of(folders.manifest("rules", "1.0.0", "")));
            both.run("publish --manifest", List.of(folders.manifest("members", "3.1.0", "")));
            both.run("publish --manifest", List.of(folders.manifest("members", "4.0.0", "")));
            String lending = folders.manifest(
                    "lending",
                    "1.0.0",
                    ManifestFolders.requires("oci://example.org/members", "^3")
                            + "policies: [{name: house, ref: 'oci://example.org/rules'}]\n");
            both.run("publish --manifest", List.of(lending));
            both.run("record-deployment --service lending --version 1.0.0 --environment production", List.of());

            assertThat(both.run("can-i-deploy --service members --version 4.0.0 --environment production", List.of()))
                    .contains("outside that range");
            assertThat(both.run("graph", List.of())).contains("members 4.0.0", "rules 1.0.0  [policy]");
            assertThat(both.run("graph", List.of(lending))).contains("members 3.1.0");
            assertThat(both.run("graph --environment production", List.of())).contains("not live in production");
        }
    }
}
