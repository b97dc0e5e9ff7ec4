package dev.parley.cli.internal.deploy;

import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley can-i-deploy}. */
@Command(
        name = "can-i-deploy",
        description = {
            "Check whether a version works with everything live in an environment.",
            "The exit status is 0 for yes, and 1 for no or unknown."
        },
        footer = {
            "  parley can-i-deploy --service castle-client --version 9f2c1e7 --environment production",
            "  parley can-i-deploy --service orders --version 2 --service billing --version 7 --environment staging"
        })
public final class CanIDeployCommand extends AbstractCommand {
    @Option(
            names = "--service",
            required = true,
            paramLabel = "NAME",
            description = "The service. Repeat it, each with its --version, for several that go together.")
    private List<String> services = new ArrayList<>();

    @Option(names = "--version", paramLabel = "VERSION", description = "A published version. Default: parley.version.")
    private List<String> versions = new ArrayList<>();

    @Option(names = "--environment", paramLabel = "NAME", description = "Where it goes. Default: parley.environment.")
    private @Nullable String environment;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            description = "Keep asking for this long while only a result, an approval or a provider is missing.")
    private int waitSeconds;

    @Option(
            names = "--accepted",
            paramLabel = "FILE",
            description = "A file of accepted spec changes that do not block it, as for `parley diff`.")
    private @Nullable Path accepted;

    @Override
    public Integer call() {
        rejectIf(waitSeconds < 0, "--wait is a number of seconds. Give 0 or more.");
        CanIDeployTask.Request request = new CanIDeployTask.Request(
                services,
                versions,
                Optional.ofNullable(environment),
                accepted == null
                        ? AcceptedChanges.NONE
                        : AcceptedChanges.read(accepted, project().today()),
                Duration.ofSeconds(waitSeconds));
        CanIDeployTask.Result result = CanIDeployTask.run(request, project());
        printReport(result.toJson(), CanIDeployFormatter.text(result));
        return ExitCode.of(result.decision().verdict() == Verdict.YES);
    }
}
