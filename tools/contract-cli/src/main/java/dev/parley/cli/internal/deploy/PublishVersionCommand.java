package dev.parley.cli.internal.deploy;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.tasks.internal.publish.PublishRefusedException;
import dev.parley.tasks.internal.publish.PublishTask;
import dev.parley.tasks.internal.source.FileContractSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley publish}. */
@Command(
        name = "publish",
        description = {
            "Freeze a version: its spec, and the fixtures that it relies on.",
            "Run it in the service's build, after its tests. A published version never changes."
        },
        footer = {
            "  parley publish --service castle-client --version 9f2c1e7",
            "  parley publish --service castle-service --version 1.4.0 --spec openapi.yaml --team castles",
            "  parley publish --manifest pacto.yaml"
        })
public final class PublishVersionCommand extends AbstractCommand {
    @Option(names = "--service", paramLabel = "NAME", description = "The service, by the name that fixtures use.")
    private @Nullable String service;

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Any text, such as a commit hash. Default: parley.version.")
    private @Nullable String version;

    @Option(names = "--spec", paramLabel = "SPEC", description = "The OpenAPI file or URL of what it provides.")
    private @Nullable String spec;

    @Option(
            names = "--manifest",
            paramLabel = "PATH",
            description =
                    "Its manifest, or the manifest's folder. It supplies defaults for the service, version, owner and spec.")
    private @Nullable Path manifest;

    @Option(
            names = "--consumer",
            paramLabel = "NAME",
            description = "Another name that its tests record under, such as a module's. Repeat it for more.")
    private List<String> consumers = new ArrayList<>();

    @Option(names = "--branch", paramLabel = "TEXT", description = "The branch that it was built from.")
    private String branch = "";

    @Option(names = "--commit", paramLabel = "TEXT", description = "The commit that it was built from.")
    private String commit = "";

    @Option(names = "--owner", paramLabel = "TEXT", description = "Whom to ask about it.")
    private String owner = "";

    @Option(names = "--team", paramLabel = "TEXT", description = "The team that it belongs to.")
    private String team = "";

    @Option(
            names = "--refuse-breaking",
            description =
                    "Refuse a spec or manifest that breaks that of a live version, or else of the last published one.")
    private boolean rejectsBreaking;

    @Option(
            names = "--force",
            description =
                    "Publish despite lint errors, failed tests, a doubtful name, or having neither a spec nor a fixture.")
    private boolean force;

    @Override
    public Integer call() {
        PublishTask.Request request = new PublishTask.Request(
                Optional.ofNullable(service),
                Optional.ofNullable(version),
                optionalName("spec", spec).map(location -> new FileContractSource(location, project())),
                Optional.ofNullable(manifest).map(path -> new FileContractSource(path.toString(), project())),
                consumers,
                Map.of("branch", branch, "commit", commit, "owner", owner, "team", team),
                rejectsBreaking,
                force,
                false);
        try {
            PublishTask.Result result = PublishTask.run(request, project());
            result.warnings().forEach(project()::warn);
            return printReport(result.toJson(), result.summary());
        } catch (PublishRefusedException e) {
            console.printToStderr(String.valueOf(e.getMessage()));
            if (isJson()) {
                console.print(e.toJson());
            }
            return ExitCode.CHECK_FAILED;
        }
    }
}
