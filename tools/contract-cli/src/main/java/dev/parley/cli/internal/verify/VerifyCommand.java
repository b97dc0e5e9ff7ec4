package dev.parley.cli.internal.verify;

import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.FixtureShard;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.spec.Spec;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley verify}. */
@Command(
        name = "verify",
        description = "Replay approved fixtures, or generated tests, against a running provider.",
        sortOptions = false,
        footer = {
            "%nExits with 1 if the provider is wrong or coverage is too low, and with 2 if it is down.",
            "%nExample:",
            "  parley verify --provider castle-service --spec openapi.yaml --url http://localhost:8080 \\",
            "      --states-url http://localhost:8080/test/states --header \"Authorization: Bearer $TOKEN\""
        })
public final class VerifyCommand implements Callable<Integer> {
    private final CommandConsole console;

    @Option(
            names = "--provider",
            paramLabel = "NAME",
            description = "The name under which consumers record it. Optional only with --generated.")
    private String provider = "";

    @Option(
            names = "--spec",
            paramLabel = "SPEC",
            description = "Its own OpenAPI file or URL. Default: the one in the store.")
    private @Nullable String spec;

    @Option(
            names = "--url",
            required = true,
            paramLabel = "URL",
            description = "Where it listens, with or without the spec's base path.")
    private String url = "";

    @Option(
            names = "--version",
            paramLabel = "VERSION",
            description = "Its version. Results are stored under it. Without it, no results are stored.")
    private String version = "";

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description = "Use the fixtures and the spec of this environment.")
    private String environment = "";

    @Mixin
    private ProviderConnectionFlags connection = new ProviderConnectionFlags();

    @Mixin
    private ReplaySelectionFlags choice = new ReplaySelectionFlags();

    @Mixin
    private GeneratedTestFlags generated = new GeneratedTestFlags();

    @Mixin
    private VerificationReportFlags reports = new VerificationReportFlags();

    @Mixin
    private CommonCommandOptions options = new CommonCommandOptions();

    public VerifyCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        generated.rejectFlagsIfDisabled();
        if (provider.isBlank() && (!generated.isEnabled() || spec == null)) {
            throw new ParleyException("Give --provider, or both --generated and --spec.");
        }
        ProjectContext project = project();
        ReplayOptions setup = connection.setup();
        VerificationConsoleReporter reporter = VerificationConsoleReporter.of(console, options.json(), project);
        String suffix = FixtureShard.of(project)
                .map(shard -> "-" + shard.number() + "-of-" + shard.count())
                .orElse("");
        String location = spec;
        try (ReplaySession session = new ReplaySession(
                provider,
                location == null ? null : () -> Spec.load(location),
                project,
                ReplayFailureHints.ON_THE_COMMAND_LINE)) {
            ProviderUrl address = session.connectTo(url);
            ReplayPlan plan = plan(session, project, reporter);
            TestResultCollector collector = TestResultCollector.alwaysEnabled(
                    provider, session.validator().spec(), project);
            try {
                replay(session, plan, address, setup, collector, reporter);
                if (generated.isEnabled()) {
                    generated
                            .run(session.validator(), project, address, setup, collector, result -> {
                                collector.add(result);
                                reporter.printResult(result);
                            })
                            .ifPresent(reporter::printMessage);
                }
            } finally {
                reporter.saveReport(collector.report(), suffix);
            }
            if (!generated.isEnabled()) {
                session.requireMoreThanDrafts(plan);
            }
            return reporter.printSummary(
                    collector.report(),
                    reports.showsCoverage(),
                    session.version()
                            .filter(stored -> !plan.selected().isEmpty())
                            .map(stored -> "; stored for " + provider + " " + stored)
                            .orElse(""));
        }
    }

    /** Fixtures and their state handlers write data, so a read-only run replays none. */
    private ReplayPlan plan(ReplaySession session, ProjectContext project, VerificationConsoleReporter reporter) {
        if (provider.isBlank()) {
            return ReplayPlan.NONE;
        }
        ReplayPlan plan = session.plan(!generated.isEnabled());
        if (generated.isReadOnly(project) && !plan.selected().isEmpty()) {
            reporter.printMessage("No fixture is replayed, since fixtures and their states may write data.");
            return plan.skippingAll("The run is read-only.");
        }
        return plan;
    }

    private void replay(
            ReplaySession session,
            ReplayPlan plan,
            ProviderUrl address,
            ReplayOptions setup,
            TestResultCollector collector,
            VerificationConsoleReporter reporter) {
        ReplayProgressPrinter progress =
                new ReplayProgressPrinter(provider, plan.selected().size(), console::printToStderr, System::nanoTime);
        ReplaySession.CompletedRun completedRun = session.replayAll(plan, address, setup, collector, outcome -> {
            reporter.printResult(outcome.toReportEntry());
            progress.advance(!outcome.passed() && !outcome.isPreview());
        });
        if (!completedRun.proposed().isEmpty()) {
            reporter.printMessage(ReplayFailureHints.draftsProposed(completedRun.proposed()));
        }
    }

    private ProjectContext project() {
        return options.project(console)
                .with(Map.of(Setting.VERSION, version, Setting.ENVIRONMENT, environment))
                .with(connection.settings())
                .with(choice.settings())
                .with(reports.settings());
    }
}
