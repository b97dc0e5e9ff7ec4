package dev.parley.cli.internal.verify;

import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.tasks.internal.source.ContractSource;
import dev.parley.tasks.internal.source.FileContractSource;
import dev.parley.tasks.internal.verify.VerifyTask;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code parley verify}. */
@Command(
        name = "verify",
        description = {
            "Replay approved fixtures, or generated tests, against a running provider.",
            "It exits with 1 if the provider is wrong or coverage is too low, and with 2 if it is down."
        },
        footer = {
            "  parley verify --provider castle-service --spec openapi.yaml --url http://localhost:8080 \\",
            "      --states-url http://localhost:8080/test/states --header \"Authorization: Bearer $TOKEN\""
        })
public final class VerifyCommand extends AbstractCommand {
    @Option(
            names = "--provider",
            paramLabel = "NAME",
            description = "The name under which consumers record it. Optional only with --generated.")
    private String provider = "";

    @Option(names = "--spec", paramLabel = "SPEC", description = "Its OpenAPI file or URL. Default: the stored one.")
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

    @Option(names = "--environment", paramLabel = "NAME", description = "Use this environment's fixtures and spec.")
    private String environment = "";

    @Mixin
    private ProviderConnectionFlags connection = new ProviderConnectionFlags();

    @Mixin
    private ReplaySelectionFlags selection = new ReplaySelectionFlags();

    @Mixin
    private GeneratedTestFlags generated = new GeneratedTestFlags();

    @Mixin
    private VerificationReportFlags reports = new VerificationReportFlags();

    @Override
    public Integer call() {
        Optional<Map<String, String>> params = generated.params();
        rejectIf(
                provider.isBlank() && (params.isEmpty() || spec == null),
                "Give --provider, or both --generated and --spec.");
        ProjectContext project = project().with(Setting.VERSION, version).with(Setting.ENVIRONMENT, environment);
        project = reports.applyTo(generated.applyTo(selection.applyTo(connection.applyTo(project))));
        VerificationConsoleReporter reporter = new VerificationConsoleReporter(console, isJson());
        Optional<ContractSource> source =
                spec == null ? Optional.empty() : Optional.of(new FileContractSource(spec, project));
        VerifyTask.Request request =
                new VerifyTask.Request(provider, source, url, connection.setup(), params, reporter);
        return reporter.printSummary(VerifyTask.run(request, project), reports.showsCoverage());
    }
}
