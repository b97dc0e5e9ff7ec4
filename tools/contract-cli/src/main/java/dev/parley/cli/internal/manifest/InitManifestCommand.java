package dev.parley.cli.internal.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.manifest.internal.edit.InitialManifest;
import dev.parley.manifest.internal.edit.PendingManifestEdit;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley init}. */
@Command(
        name = "init",
        description = "Write a first service manifest, pacto.yaml, for this project.",
        footer = {"  parley init", "  parley init lending --owner team/tools --spec lending/openapi.yaml --port 8081"})
public final class InitManifestCommand extends AbstractCommand {
    @Parameters(paramLabel = "FOLDER", arity = "0..1", description = "The project's folder. Default: this one.")
    private Path folder = Path.of(".");

    @Option(
            names = {"--service", "--name"},
            paramLabel = "NAME",
            description = "Default: the name of the Maven or Gradle module, or of the folder.")
    private @Nullable String name;

    @Option(names = "--version", paramLabel = "VERSION", description = "Default: the spec's version, or 0.1.0.")
    private @Nullable String version;

    @Option(names = "--owner", paramLabel = "TEAM", description = "Who is responsible for the service.")
    private @Nullable String owner;

    @Option(names = "--spec", paramLabel = "FILE", description = "Its OpenAPI file. Default: the one in the folder.")
    private @Nullable Path spec;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Its HTTP port. Default: the one in application.properties or .yaml, or 8080.")
    private @Nullable Integer port;

    @Option(names = "--dry-run", description = "Print the manifest, and write nothing.")
    private boolean isDryRun;

    @Override
    public Integer call() {
        InitialManifest initial = InitialManifest.generate(
                folder,
                new InitialManifest.UserOptions(
                        Optional.ofNullable(name),
                        Optional.ofNullable(version),
                        Optional.ofNullable(owner),
                        Optional.ofNullable(spec),
                        Optional.ofNullable(port)));
        PendingManifestEdit draft = initial.draft();
        draft.requireValid();
        if (!isDryRun) {
            draft.write();
        }
        if (isJson()) {
            ObjectNode json = Json.object()
                    .put("file", draft.file().toString())
                    .put("written", !isDryRun)
                    .put("text", draft.text());
            initial.notes().forEach(json.putArray("notes")::add);
            console.print(json);
        } else {
            console.print(
                    isDryRun
                            ? draft.text().stripTrailing()
                            : "Wrote " + draft.file() + ". After a change, check it with `parley lint "
                                    + ShellQuoting.quote(draft.file().toString()) + "`.");
            initial.notes().forEach(console::printToStderr);
        }
        return ExitCode.SUCCESS;
    }
}
