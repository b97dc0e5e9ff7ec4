package dev.parley.cli.internal;

import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.BundledResources;
import dev.parley.internal.project.Setting;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once in a temporary folder. The launcher calls it after a build, so that the JVM can archive
 * the loaded classes (class data sharing) and start faster.
 */
public final class StartupWarmup {
    private StartupWarmup() {}

    public static void main(String[] arguments) throws IOException {
        boolean allRan = run(Path.of(arguments[0])).stream().allMatch(status -> status == ExitCode.SUCCESS);
        System.exit(allRan ? ExitCode.SUCCESS : ExitCode.COULD_NOT_RUN);
    }

    /** Returns each command's exit status. */
    static List<Integer> run(Path folder) throws IOException {
        String text = BundledResources.text(StartupWarmup.class, "rehearsal.yaml");
        String spec = Files.writeString(folder.resolve("old.yaml"), text).toString();
        String changed = Files.writeString(folder.resolve("new.yaml"), text.replace("maxLength: 20", "maxLength: 9"))
                .toString();
        String store = folder.resolve("contracts").toString();
        try (ApiMock mock = ApiMock.builder("parts")
                .spec(spec)
                .consumer("rehearsal")
                .setting(Setting.STORE.key(), store)
                .setting(Setting.RECORD.key(), "off")
                .start()) {
            return List.of(
                    parley("mock", "--help"),
                    parley("lint", spec),
                    parley("diff", spec, changed, "--fail-on", "never"),
                    parley("generate", spec, "--list"),
                    parley(
                            "fixtures",
                            "add",
                            "--provider=parts",
                            "--status=200",
                            "--store=" + store,
                            "--spec=" + spec,
                            "--request=PUT /parts/1",
                            "--response-body={\"name\": \"Bolt\"}"),
                    parley("fixtures", "approve", "--store", store, "--all", "--by", "rehearsal"),
                    parley("verify", "--store", store, "--provider", "parts", "--spec", spec, "--url", mock.url()));
        }
    }

    private static int parley(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(new CommandConsole(InputStream.nullInputStream(), nowhere, nowhere), arguments);
    }
}
