package dev.parley.internal.offline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.project.ProjectContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitBranchDetectorTest {
    @TempDir
    Path root;

    private String branch(Map<String, String> environment) {
        return GitBranchDetector.detect(
                new ProjectContext(root.resolve("module"), key -> null, environment, Clock.systemUTC(), warning -> {}));
    }

    @Test
    void theCheckedOutBranchComesBeforeTheCiServersAndTheTrunkHasOneName() throws IOException {
        Path head = Files.createDirectories(root.resolve(".git")).resolve("HEAD");
        Files.writeString(head, "ref: refs/heads/fix/towers\r\n");
        assertThat(branch(Map.of("BRANCH_NAME", "other"))).isEqualTo("fix/towers");
        Files.writeString(head, "3f9a1c07be523f9a1c07be523f9a1c07be523f9a\n");
        assertThat(branch(Map.of("GITHUB_HEAD_REF", "", "GITHUB_REF_NAME", "moat")))
                .isEqualTo("moat");
        assertThat(branch(Map.of("GIT_BRANCH", "origin/master"))).isEqualTo("main");
        assertThat(branch(Map.of())).isEqualTo("main");
    }

    @Test
    void aWorktreeHasABranchOfItsOwn() throws IOException {
        Files.writeString(Files.createDirectories(root.resolve("real")).resolve("HEAD"), "ref: refs/heads/moat\n");
        Files.writeString(root.resolve(".git"), "gitdir: real\n");
        assertThat(branch(Map.of())).isEqualTo("moat");
    }
}
