package dev.parley.cli.internal.diff;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.Acceptances;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.cli.internal.manifest.ManifestPaths;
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

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description =
                    "The old spec or manifest: a file, a URL, REVISION:FILE in git, or a published SERVICE@VERSION or SERVICE@ENVIRONMENT.")
    private String old = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The new one, likewise.")
    private String now = "";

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
    private Verdict.FailOn failOn = Verdict.FailOn.RISKY;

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
    private CommonOptions common = new CommonOptions();

    public DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (environment != null && provider == null) {
            throw new ParleyException("--environment needs to know whose consumers. Add --provider.");
        }
        if (failOn == Verdict.FailOn.CONSUMERS && provider == null) {
            throw new ParleyException("--fail-on consumers needs to know whose consumers. Add --provider.");
        }
        if (common.json() && format != Format.TEXT) {
            throw new ParleyException("--json and --format each choose the output. Give only one.");
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        Acceptances acceptances = accepted == null ? Acceptances.NONE : Acceptances.read(accepted, today);
        boolean areManifests = wantsManifests || ManifestVersions.isNamedBy(old) || ManifestVersions.isNamedBy(now);
        return areManifests ? compareManifests(acceptances, today) : compareSpecs(acceptances, today);
    }

    private int compareSpecs(Acceptances acceptances, LocalDate today) {
        try (SpecVersions versions = new SpecVersions(common.settings())) {
            List<Spec> both = versions.openBoth(old, now);
            if (PublishedSpec.haveOtherManifests(old, now, common.settings())) {
                warn("only the specs are compared, and the manifests differ too. To compare those, add --manifest.");
            }
            Diff plain = Diff.between(both.get(0), both.get(1), today);
            Diff diff = consumers().map(plain::withConsumers).orElse(plain);
            return judge(diff.changes(), diff.bump(), acceptances);
        }
    }

    private int compareManifests(Acceptances acceptances, LocalDate today) {
        ProjectContext settings = common.settings();
        try (ManifestVersions versions = new ManifestVersions(settings)) {
            ManifestDiff diff = ManifestDiff.between(
                    versions.open(old),
                    versions.open(now),
                    ManifestPaths.resolver(settings),
                    StoreFactory.open(settings),
                    today,
                    consumers());
            diff.warnings().forEach(this::warn);
            if (!common.json() && format == Format.TEXT && !diff.tree().isEmpty()) {
                terminal.print(diff.tree() + "\n");
            }
            return judge(diff.changes(), diff.bump(), acceptances);
        }
    }

    private Optional<Map<String, List<StoredFixture>>> consumers() {
        return Optional.ofNullable(provider)
                .map(name ->
                        Consumers.of(StoreFactory.open(common.settings()), name, Optional.ofNullable(environment)));
    }

    private int judge(List<Change> changes, Bump bump, Acceptances acceptances) {
        acceptances.warnings(changes).forEach(this::warn);
        Verdict verdict = new Verdict(changes, bump, acceptances, failOn, checksVersion);
        print(verdict);
        return verdict.fails() ? Exit.FINDING : Exit.FINE;
    }

    private void warn(String warning) {
        terminal.tell("parley: warning: " + warning);
    }

    private void print(Verdict verdict) {
        if (common.json()) {
            terminal.print(DiffJson.of(verdict));
            return;
        }
        terminal.print(
                switch (format) {
                    case TEXT -> DiffText.of(verdict);
                    case MARKDOWN -> DiffMarkdown.of(verdict);
                    case GITHUB -> DiffAnnotations.of(verdict);
                });
    }
}
