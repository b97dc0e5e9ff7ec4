package dev.parley.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.common.ExitCode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupWarmupTest {
    @Test
    void everyRehearsedCommandRuns(@TempDir Path folder) throws IOException {
        assertThat(StartupWarmup.run(folder)).containsOnly(ExitCode.SUCCESS);
    }
}
