package dev.parley.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.common.CommandConsole;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunProjectTest {
    @Test
    void eachRunPrintsItsOwnWarningsToItsConsole(@TempDir Path folder) throws IOException {
        String spec = Files.writeString(folder.resolve("api.yaml"), "{openapi: 3.0.3, paths: {no-slash: {}}}")
                .toString();

        assertThat(errorsOf("generate", spec, "--list")).containsOnlyOnce("parley: warning: " + spec);
        assertThat(errorsOf("generate", spec, "--list")).containsOnlyOnce("parley: warning: " + spec);
    }

    @Test
    void aSettingHoldsForItsRunAlone() {
        String stackFrame = "\tat dev.parley.";

        assertThat(errorsOf("lint", "missing.yaml", "-Dparley.debug=true")).contains(stackFrame);
        assertThat(errorsOf("lint", "missing.yaml", "-D", "parley.debug=true")).contains(stackFrame);
        assertThat(errorsOf("lint", "missing.yaml")).contains("missing.yaml").doesNotContain(stackFrame);
    }

    private static String errorsOf(String... arguments) {
        StringWriter err = new StringWriter();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(new CommandConsole(InputStream.nullInputStream(), nowhere, new PrintWriter(err)), arguments);
        return err.toString();
    }
}
