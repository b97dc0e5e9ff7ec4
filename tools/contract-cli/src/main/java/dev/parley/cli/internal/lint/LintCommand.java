package dev.parley.cli.internal.lint;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.internal.lint.Rule;
import dev.parley.analysis.lint.Level;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.cli.internal.manifest.ManifestPaths;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.lint.Findings;
import dev.parley.manifest.internal.lint.ManifestLint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley lint}. */
@Command(
        name = "lint",
        description = "Find what is wrong with a spec or manifest, and what would improve it.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  parley lint openapi.yaml",
            "  parley lint openapi.yaml --rule missing-tag=off --fail-on warning",
            "  parley lint openapi.yaml --format sarif > lint.sarif",
            "  parley lint pacto.yaml"
        })
public final class LintCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        GITHUB
    }

    private final Terminal terminal;

    @Parameters(
            paramLabel = "SPEC",
            arity = "0..1",
            description = "The OpenAPI file or URL, or a service manifest or its folder.")
    private @Nullable String spec;

    @Option(
            names = "--rule",
            paramLabel = "CODE=LEVEL",
            split = ",",
            description = "Make a rule an error, warning or hint, or turn it off. Also the setting parley.lint.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--fail-on",
            paramLabel = "LEVEL",
            description = "Exit with 1 on a finding of at least this level: error (the default), warning or hint.")
    private Level failOn = Level.ERROR;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, sarif, or github for annotations.")
    private @Nullable Format format;

    @Option(names = "--all", description = "In text, show every finding rather than the first few of each rule.")
    private boolean all;

    @Option(names = "--list-rules", description = "Show each rule with its level, and lint nothing.")
    private boolean listRules;

    @Mixin
    private CommonOptions options = new CommonOptions();

    public LintCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Format chosen = format();
        Levels levels = Levels.from(ProjectContext.ofProcess())
                .adjusted(options.settings().list(Setting.LINT))
                .adjusted(rules);
        if (listRules) {
            printRules(levels, chosen);
            return Exit.FINE;
        }
        if (spec == null) {
            throw new ParleyException("There is nothing to lint. Name a spec, as in `parley lint openapi.yaml`.");
        }
        Findings report = ManifestPaths.isManifest(spec)
                ? ManifestLint.of(FolderFiles.of(Path.of(spec)), ManifestPaths.resolver(options.settings()), levels)
                : Findings.of(levels.linter().lint(spec));
        switch (chosen) {
            case TEXT -> terminal.print(FindingText.of(report, all));
            case JSON -> terminal.print(report.json());
            case SARIF -> terminal.print(FindingJson.sarif(report));
            case GITHUB -> terminal.print(FindingText.annotations(report));
        }
        return report.reaches(failOn) ? Exit.FINDING : Exit.FINE;
    }

    private Format format() {
        if (options.json() && (format == Format.TEXT || format == Format.GITHUB)) {
            throw new ParleyException("--json and --format ask for different output. Give one of them.");
        }
        return format != null ? format : options.json() ? Format.JSON : Format.TEXT;
    }

    private void printRules(Levels levels, Format chosen) {
        ArrayNode listed = Json.array();
        StringJoiner table = new StringJoiner("\n");
        for (Rule rule : Rule.all()) {
            String level =
                    levels.of(rule.code(), rule.level()).map(Level::toString).orElse("off");
            listed.addObject().put("code", rule.code()).put("level", level).put("summary", rule.summary());
            table.add("%-24s %-8s %s".formatted(rule.code(), level, rule.summary()));
        }
        if (chosen == Format.JSON) {
            terminal.print(listed);
        } else {
            terminal.print(table.toString());
        }
    }
}
