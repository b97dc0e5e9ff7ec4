package dev.parley.cli.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.internal.RequestNames;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley can-i-deploy}. */
@Command(
        name = "can-i-deploy",
        sortOptions = false,
        description = {
            "Check whether a version works with everything live in an environment.",
            "The exit status is 0 for yes, and 1 for no or unknown."
        },
        footer = {
            "%nExamples:",
            "  parley can-i-deploy --service castle-client --version 9f2c1e7 --environment production",
            "  parley can-i-deploy --service orders --version 2 --service billing --version 7 --environment staging"
        })
public final class CanIDeployCommand extends AbstractStoreCommand {
    @Option(
            names = "--service",
            required = true,
            paramLabel = "NAME",
            description = "The service. Repeat it, each with its --version, for several that go together.")
    private List<String> services = new ArrayList<>();

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Its published version. Default: parley.version.")
    private List<String> versions = new ArrayList<>();

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description = "Where it would go. Default: parley.environment.")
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

    public CanIDeployCommand(CommandConsole console) {
        super(console);
    }

    @Override
    public Integer call() {
        CanIDeployQuery query = query();
        Decision decision = query.run(store(), options.project(console));
        print(CanIDeployFormatter.toJson(decision), CanIDeployFormatter.text(query, decision));
        return decision.verdict() == Verdict.YES ? ExitCode.SUCCESS : ExitCode.CHECK_FAILED;
    }

    private CanIDeployQuery query() {
        if (!versions.isEmpty() && versions.size() != services.size()) {
            throw new ParleyException("Give one --version for each --service, in the same order.");
        }
        if (waitSeconds < 0) {
            throw new ParleyException("--wait is a number of seconds. Give 0 or more.");
        }
        AcceptedChanges acceptedChanges =
                accepted == null ? AcceptedChanges.NONE : AcceptedChanges.read(accepted, LocalDate.now(ZoneOffset.UTC));
        CanIDeployQuery query = CanIDeployQuery.forEnvironment(RequestNames.orSetting(
                        Optional.ofNullable(environment), Setting.ENVIRONMENT, options.project(console)))
                .accepting(change -> acceptedChanges.entryFor(change).isPresent())
                .waitingUpTo(Duration.ofSeconds(waitSeconds));
        for (int i = 0; i < services.size(); i++) {
            query = query.with(
                    RequestNames.validate("service", services.get(i)),
                    RequestNames.orSetting(
                            versions.stream().skip(i).findFirst(), Setting.VERSION, options.project(console)));
        }
        return query;
    }
}
