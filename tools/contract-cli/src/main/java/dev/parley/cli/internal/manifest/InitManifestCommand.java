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
    private Optional<String> name = Optional.empty();

    @Option(names = "--version", paramLabel = "VERSION", description = "Default: the spec's version, or 0.1.0.")
    private Optional<String> version = Optional.empty();

    @Option(names = "--owner", paramLabel = "TEAM", description = "Who is responsible for the service.")
    private Optional<String> owner = Optional.empty();

    @Option(names = "--spec", paramLabel = "FILE", description = "Its OpenAPI file. Default: the one in the folder.")
    private Optional<Path> spec = Optional.empty();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Its HTTP port. Default: the one in application.properties or .yaml, or 8080.")
    private Optional<Integer> port = Optional.empty();

    @Option(names = "--dry-run", description = "Print the manifest, and write nothing.")
    private boolean isDryRun;

    @Override
    public Integer call() {
        InitialManifest.UserOptions options = new InitialManifest.UserOptions(name, version, owner, spec, port);
        InitialManifest initial = InitialManifest.generate(folder, options);
        PendingManifestEdit draft = initial.draft();
        draft.requireValid();
        if (!isDryRun) {
            draft.write();
        }
        String file = draft.file().toString();
        ObjectNode json =
                Json.object().put("file", file).put("written", !isDryRun).put("text", draft.text());
        initial.notes().forEach(json.putArray("notes")::add);
        String done =
                "Wrote " + file + ". After a change, check it with `parley lint " + ShellQuoting.quote(file) + "`.";
        print(json, isDryRun ? draft.text().stripTrailing() : done);
        if (!isJson()) {
            initial.notes().forEach(console::printToStderr);
        }
        return ExitCode.SUCCESS;
    }
}
