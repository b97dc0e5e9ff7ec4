package dev.parley.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LostDeploymentsTest {
    private static final String ASK = "can-i-deploy --service castles --version 2 --environment production";

    @ParameterizedTest
    @CsvSource({"record-deployment, 1", "record-deployment, 2", "record-release, 2"})
    void aConsumerWhoseLiveFileWasDeletedIsNotForgotten(String command, int versions, @TempDir Path root)
            throws IOException {
        CliProject cli = new CliProject(root);
        cli.approved("web", "shows", "/castles/1", "'name': 'A'");
        for (int version = 1; version <= versions; version++) {
            cli.runOk("publish --service web --version " + version);
            cli.runOk(command + " --service web --environment production --version " + version);
        }
        cli.publishProvider("2");
        cli.runOk(ASK);

        Path live = cli.files().keySet().stream()
                .filter(file -> file.getFileName().toString().startsWith("live-"))
                .findFirst()
                .orElseThrow();
        Files.delete(live);
        CliProject.Run run = cli.run(ASK);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(live + " is missing");
    }
}
