package dev.parley.cli.internal.lint;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.LintRuleDescriptor;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.lint.Level;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.GitHubActionsAnnotation;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.tasks.internal.lint.LintTask;
import dev.parley.tasks.internal.source.FileContractSource;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley lint}. */
@Command(
        name = "lint",
        description = "Find what is wrong with a spec or manifest, and what would improve it.",
        footer = {
            "  parley lint openapi.yaml",
            "  parley lint openapi.yaml --rule missing-tag=off --fail-on warning",
            "  parley lint openapi.yaml --format sarif > lint.sarif",
            "  parley lint pacto.yaml"
        })
public final class LintCommand extends AbstractCommand {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        GITHUB
    }

    @Parameters(paramLabel = "SPEC", arity = "0..1", description = "An OpenAPI file or URL, a manifest or its folder.")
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

    @Override
    public Integer call() {
        Format chosen = format();
        if (listRules) {
            printRules(LintRuleLevels.from(project()).withOverrides(rules), chosen);
            return ExitCode.SUCCESS;
        }
        if (spec == null) {
            throw new ParleyException("There is nothing to lint. Name a spec, as in `parley lint openapi.yaml`.");
        }
        LintTask.Result result =
                LintTask.run(new LintTask.Request(new FileContractSource(spec, project()), rules, failOn), project());
        switch (chosen) {
            case TEXT -> console.printReport(result.toText(all));
            case JSON -> console.print(result.findings().toJson());
            case SARIF -> console.print(LintSarifFormatter.format(result.findings()));
            case GITHUB -> printAnnotations(result);
        }
        return ExitCode.of(result.passed());
    }

    private void printAnnotations(LintTask.Result result) {
        for (LintFindings.Entry finding : result.findings().all()) {
            GitHubActionsAnnotation kind = switch (finding.level()) {
                case ERROR -> GitHubActionsAnnotation.ERROR;
                case WARNING -> GitHubActionsAnnotation.WARNING;
                case HINT -> GitHubActionsAnnotation.NOTICE;
            };
            String file = LintSarifFormatter.portablePath(finding.file());
            console.print(kind.format(file, finding.line(), finding.code(), finding.message()));
        }
        console.print(result.summary());
    }

    private Format format() {
        rejectIf(
                isJson() && (format == Format.TEXT || format == Format.GITHUB),
                "--json and --format ask for different output. Give one of them.");
        return format != null ? format : isJson() ? Format.JSON : Format.TEXT;
    }

    private void printRules(LintRuleLevels levels, Format chosen) {
        ArrayNode listed = Json.array();
        StringJoiner table = new StringJoiner("\n");
        for (LintRuleDescriptor rule : LintRuleDescriptor.all()) {
            String level = levels.levelOf(rule.code(), rule.level())
                    .map(Level::toString)
                    .orElse("off");
            listed.addObject().put("code", rule.code()).put("level", level).put("summary", rule.summary());
            table.add("%-24s %-8s %s".formatted(rule.code(), level, rule.summary()));
        }
        if (chosen == Format.JSON) {
            console.print(listed);
        } else {
            console.print(table.toString());
        }
    }
}
