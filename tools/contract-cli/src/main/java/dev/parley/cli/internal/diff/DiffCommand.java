package dev.parley.cli.internal.diff;

import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.diff.DiffTextFormatter;
import dev.parley.tasks.internal.source.ContractSource;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley diff}. */
@Command(
        name = "diff",
        description = "Show what a new version of a spec or manifest breaks, with examples.",
        footer = {
            "  parley diff origin/main:openapi.yaml openapi.yaml",
            "  parley diff origin/main:pacto.yaml pacto.yaml",
            "  parley diff old.yaml new.yaml --format markdown --accepted accepted-changes.yaml",
            "  parley diff old.yaml new.yaml --provider castle-service --fail-on consumers",
            "  parley diff castle-service@1.4.0 new.yaml --provider castle-service --environment production"
        })
public final class DiffCommand extends AbstractCommand {
    enum Format {
        TEXT,
        MARKDOWN,
        GITHUB
    }

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description =
                    "The old spec or manifest: a file, a URL, REVISION:FILE in git, or a published SERVICE@VERSION or SERVICE@ENVIRONMENT.")
    private String oldName = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The new one, likewise.")
    private String newName = "";

    @Option(
            names = "--scope",
            paramLabel = "WHAT",
            description = "What to compare of two published versions: specs (the default), manifests or both.")
    private DiffTask.Scope scope = DiffTask.Scope.SPECS;

    @Option(names = "--manifest", description = "The same as --scope manifests.")
    private boolean wantsManifests;

    @Option(
            names = "--provider",
            paramLabel = "NAME",
            description = "Name the consumers that each change breaks, by this provider's fixtures in the store.")
    private @Nullable String provider;

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description = "With --provider: only the consumers' versions that are live there.")
    private @Nullable String environment;

    @Option(
            names = "--fail-on",
            paramLabel = "WHAT",
            description =
                    "What gives exit status 1: risky (the default; breaking too), breaking, consumers (only what touches one) or never.")
    private DiffPolicy.FailOn failOn = DiffPolicy.FailOn.RISKY;

    @Option(names = "--check-version", description = "Also fail if the version bump is too small for the changes.")
    private boolean checksVersion;

    @Option(
            names = "--accepted",
            paramLabel = "FILE",
            description = "A file of changes that do not fail, each with a reason and an expiry.")
    private @Nullable Path accepted;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), markdown, or github annotations.")
    private Format format = Format.TEXT;

    @Override
    public Integer call() {
        rejectIf(
                environment != null && provider == null,
                "--environment needs to know whose consumers. Add --provider.");
        rejectIf(
                failOn == DiffPolicy.FailOn.CONSUMERS && provider == null,
                "--fail-on consumers needs to know whose consumers. Add --provider.");
        rejectIf(isJson() && format != Format.TEXT, "--json and --format each choose the output. Give only one.");
        DiffPolicy policy = new DiffPolicy(
                accepted == null
                        ? AcceptedChanges.NONE
                        : AcceptedChanges.read(accepted, project().today()),
                failOn,
                checksVersion);
        Optional<ConsumerSelection> consumers = Optional.ofNullable(provider)
                .map(name -> new ConsumerSelection(name, Optional.ofNullable(environment), true));
        try (ContractSource old = ContractSource.parse(oldName, project());
                ContractSource updated = ContractSource.parse(newName, project())) {
            DiffTask.Scope chosen = wantsManifests ? DiffTask.Scope.MANIFESTS : scope;
            DiffResult diff = DiffTask.run(new DiffTask.Request(old, updated, chosen, consumers, policy), project());
            diff.warnings().forEach(project()::warn);
            if (isJson()) {
                console.print(diff.toJson());
            } else {
                console.print(text(diff));
            }
            return ExitCode.of(diff.passed());
        }
    }

    private String text(DiffResult diff) {
        return switch (format) {
            case TEXT -> DiffTextFormatter.format(diff);
            case MARKDOWN -> DiffMarkdownFormatter.format(diff);
            case GITHUB -> DiffGitHubFormatter.format(diff, project());
        };
    }
}
