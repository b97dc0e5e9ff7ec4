package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.manifest.ManifestArguments;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.manifest.internal.diff.ManifestDiff;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley diff}. */
@Command(
        name = "diff",
        description = "Show what a new version of a spec or manifest breaks, with examples.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley diff origin/main:openapi.yaml openapi.yaml",
            "  parley diff origin/main:pacto.yaml pacto.yaml",
            "  parley diff old.yaml new.yaml --format markdown --accepted accepted-changes.yaml",
            "  parley diff old.yaml new.yaml --provider castle-service --fail-on consumers",
            "  parley diff castle-service@1.4.0 new.yaml --provider castle-service --environment production"
        })
public final class DiffCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        MARKDOWN,
        GITHUB
    }

    private final CommandConsole console;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description =
                    "The old spec or manifest: a file, a URL, REVISION:FILE in git, or a published SERVICE@VERSION or SERVICE@ENVIRONMENT.")
    private String oldName = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The new one, likewise.")
    private String newName = "";

    @Option(
            names = "--manifest",
            description = "Of two published versions, compare the manifests rather than the specs.")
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
    private DiffVerdict.FailOn failOn = DiffVerdict.FailOn.RISKY;

    @Option(
            names = "--check-version",
            description = "Also fail if the version bump is smaller than the changes require.")
    private boolean checksVersion;

    @Option(
            names = "--accepted",
            paramLabel = "FILE",
            description = "A file of changes that do not fail, each with a reason and an expiry.")
    private @Nullable Path accepted;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), markdown, or github for annotations.")
    private Format format = Format.TEXT;

    @Mixin
    private CommonCommandOptions common = new CommonCommandOptions();

    public DiffCommand(CommandConsole console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (environment != null && provider == null) {
            throw new ParleyException("--environment needs to know whose consumers. Add --provider.");
        }
        if (failOn == DiffVerdict.FailOn.CONSUMERS && provider == null) {
            throw new ParleyException("--fail-on consumers needs to know whose consumers. Add --provider.");
        }
        if (common.json() && format != Format.TEXT) {
            throw new ParleyException("--json and --format each choose the output. Give only one.");
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        AcceptedChanges acceptedChanges =
                accepted == null ? AcceptedChanges.NONE : AcceptedChanges.read(accepted, today);
        boolean areManifests = wantsManifests
                || ManifestArgumentLoader.isManifestArgument(oldName)
                || ManifestArgumentLoader.isManifestArgument(newName);
        return areManifests ? compareManifests(acceptedChanges, today) : compareSpecs(acceptedChanges, today);
    }

    private int compareSpecs(AcceptedChanges acceptedChanges, LocalDate today) {
        try (SpecArgumentLoader versions = new SpecArgumentLoader(common.project(console))) {
            List<Spec> both = versions.openBoth(oldName, newName);
            if (PublishedVersionResolver.haveDifferentManifests(oldName, newName, common.project(console))) {
                warn("only the specs are compared, and the manifests differ too. To compare those, add --manifest.");
            }
            Diff plain = Diff.between(both.get(0), both.get(1), today);
            Diff diff = consumers().map(plain::withConsumers).orElse(plain);
            return report(diff.changes(), diff.bump(), acceptedChanges);
        }
    }

    private int compareManifests(AcceptedChanges acceptedChanges, LocalDate today) {
        ProjectContext project = common.project(console);
        try (ManifestArgumentLoader versions = new ManifestArgumentLoader(project)) {
            ManifestDiff diff = ManifestDiff.between(
                    versions.open(oldName),
                    versions.open(newName),
                    ManifestArguments.resolver(project),
                    StoreFactory.open(project),
                    today,
                    consumers());
            diff.warnings().forEach(this::warn);
            if (!common.json() && format == Format.TEXT && !diff.tree().isEmpty()) {
                console.print(diff.tree() + "\n");
            }
            return report(diff.changes(), diff.bump(), acceptedChanges);
        }
    }

    private Optional<Map<String, List<StoredFixture>>> consumers() {
        return Optional.ofNullable(provider)
                .map(name -> ConsumerFixtureLookup.of(
                        StoreFactory.open(common.project(console)), name, Optional.ofNullable(environment)));
    }

    private int report(List<Change> changes, Bump bump, AcceptedChanges acceptedChanges) {
        acceptedChanges.warnings(changes).forEach(this::warn);
        DiffVerdict verdict = new DiffVerdict(changes, bump, acceptedChanges, failOn, checksVersion);
        print(verdict);
        return verdict.fails() ? ExitCode.CHECK_FAILED : ExitCode.SUCCESS;
    }

    private void warn(String warning) {
        console.printToStderr("parley: warning: " + warning);
    }

    private void print(DiffVerdict verdict) {
        if (common.json()) {
            console.print(DiffJsonFormatter.format(verdict));
            return;
        }
        console.print(
                switch (format) {
                    case TEXT -> DiffTextFormatter.format(verdict);
                    case MARKDOWN -> DiffMarkdownFormatter.format(verdict);
                    case GITHUB -> DiffGitHubFormatter.format(verdict);
                });
    }
}
