package dev.parley.cli.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.Question;
import dev.parley.analysis.internal.diff.Acceptances;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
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
public final class CanIDeployCommand extends StoreCommand {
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
    private int seconds;

    @Option(
            names = "--accepted",
            paramLabel = "FILE",
            description = "A file of accepted spec changes that do not block it, as for `parley diff`.")
    private @Nullable Path accepted;

    public CanIDeployCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Question question = question();
        Decision decision = question.ask(store(), options.settings());
        print(DecisionView.json(decision), DecisionView.text(question, decision));
        return decision.verdict() == Verdict.YES ? Exit.FINE : Exit.FINDING;
    }

    private Question question() {
        if (!versions.isEmpty() && versions.size() != services.size()) {
            throw new ParleyException("Give one --version for each --service, in the same order.");
        }
        if (seconds < 0) {
            throw new ParleyException("--wait is a number of seconds. Give 0 or more.");
        }
        Acceptances acceptances =
                accepted == null ? Acceptances.NONE : Acceptances.read(accepted, LocalDate.now(ZoneOffset.UTC));
        Question question = Question.about(flagOrSetting("environment", environment))
                .accepting(change -> acceptances.of(change).isPresent())
                .waitingUpTo(Duration.ofSeconds(seconds));
        for (int i = 0; i < services.size(); i++) {
            question = question.with(
                    name("service", services.get(i)),
                    flagOrSetting("version", versions.isEmpty() ? null : versions.get(i)));
        }
        return question;
    }
}
