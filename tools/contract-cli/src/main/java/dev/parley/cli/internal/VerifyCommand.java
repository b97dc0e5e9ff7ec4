package dev.parley.cli.internal;

import dev.parley.ParleyException;
import dev.parley.cli.internal.verify.ChoiceFlags;
import dev.parley.cli.internal.verify.ConnectionFlags;
import dev.parley.cli.internal.verify.ReportFlags;
import dev.parley.cli.internal.verify.Reporter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Plan;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.replay.Setup;
import dev.parley.provider.internal.replay.Shard;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Progress;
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
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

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
    private ConnectionFlags connection = new ConnectionFlags();

    @Mixin
    private ChoiceFlags choice = new ChoiceFlags();

    @Mixin
    private GeneratedFlags generated = new GeneratedFlags();

    @Mixin
    private ReportFlags reports = new ReportFlags();

    @Mixin
    private CommonOptions options = new CommonOptions();

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        generated.refuseStrays();
        if (provider.isBlank() && (!generated.isOn() || spec == null)) {
            throw new ParleyException("Give --provider, or both --generated and --spec.");
        }
        ProjectContext settings = settings();
        Setup setup = connection.setup();
        Reporter reporter = Reporter.of(terminal, options.json(), settings);
        String suffix = Shard.of(settings)
                .map(shard -> "-" + shard.number() + "-of-" + shard.count())
                .orElse("");
        String location = spec;
        try (Session session = new Session(
                provider, location == null ? null : () -> Spec.load(location), settings, Advice.ON_THE_COMMAND_LINE)) {
            Address address = session.connectTo(url);
            Plan plan = plan(session, settings, reporter);
            Journal journal = Journal.kept(provider, session.checker().spec(), settings);
            try {
                replay(session, plan, address, setup, journal, reporter);
                if (generated.isOn()) {
                    generated
                            .run(session.checker(), settings, address, setup, journal, result -> {
                                journal.add(result);
                                reporter.show(result);
                            })
                            .ifPresent(reporter::say);
                }
            } finally {
                reporter.save(journal.report(), suffix);
            }
            if (!generated.isOn()) {
                session.requireMoreThanDrafts(plan);
            }
            return reporter.conclude(
                    journal.report(),
                    reports.showsCoverage(),
                    session.version()
                            .filter(stored -> !plan.chosen().isEmpty())
                            .map(stored -> "; stored for " + provider + " " + stored)
                            .orElse(""));
        }
    }

    /** Fixtures and their state handlers write data, so a read-only run replays none. */
    private Plan plan(Session session, ProjectContext settings, Reporter reporter) {
        if (provider.isBlank()) {
            return Plan.NONE;
        }
        Plan plan = session.plan(!generated.isOn());
        if (generated.isReadOnly(settings) && !plan.chosen().isEmpty()) {
            reporter.say("No fixture is replayed, since fixtures and their states may write data.");
            return plan.skippingAll("The run is read-only.");
        }
        return plan;
    }

    private void replay(Session session, Plan plan, Address address, Setup setup, Journal journal, Reporter reporter) {
        Progress progress = new Progress(provider, plan.chosen().size(), terminal::tell, System::nanoTime);
        Session.Done done = session.replayAll(plan, address, setup, journal, outcome -> {
            reporter.show(outcome.toResult());
            progress.advance(!outcome.passed() && !outcome.isPreview());
        });
        if (!done.proposed().isEmpty()) {
            reporter.say(Advice.onProposed(done.proposed()));
        }
    }

    private ProjectContext settings() {
        return options.settings()
                .with(Map.of(Setting.VERSION, version, Setting.ENVIRONMENT, environment))
                .with(connection.settings())
                .with(choice.settings())
                .with(reports.settings());
    }
}
