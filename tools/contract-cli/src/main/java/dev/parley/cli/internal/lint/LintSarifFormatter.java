package dev.parley.cli.internal.lint;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.lint.LintRuleDescriptor;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.manifest.internal.lint.LintFindings;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Formats lint findings as SARIF 2.1.0. */
final class LintSarifFormatter {
    private LintSarifFormatter() {}

    static JsonNode format(LintFindings report) {
        ObjectNode log = Json.object()
                .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
                .put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules =
                run.putObject("tool").putObject("driver").put("name", "Parley").putArray("rules");
        for (LintRuleDescriptor rule : LintRuleDescriptor.all()) {
            ObjectNode described = rules.addObject().put("id", rule.code());
            described.putObject("shortDescription").put("text", rule.summary());
            described.putObject("defaultConfiguration").put("level", sarifLevel(rule.level()));
        }
        ArrayNode results = run.putArray("results");
        Map<String, String> uris = new HashMap<>();
        for (LintFindings.Entry finding : report.all()) {
            ObjectNode result =
                    results.addObject().put("ruleId", finding.code()).put("level", sarifLevel(finding.level()));
            // SARIF section 3.11.6: a bracket in a message may start a link.
            result.putObject("message").put("text", finding.message().replace("](", "\\]("));
            ObjectNode location = result.putArray("locations").addObject().putObject("physicalLocation");
            location.putObject("artifactLocation")
                    .put("uri", uris.computeIfAbsent(finding.file(), LintSarifFormatter::uri));
            location.putObject("region").put("startLine", finding.line());
        }
        return log;
    }

    /** Makes a file below the working directory a relative path with forward slashes, as GitHub needs. */
    static String portablePath(String file) {
        if (isUrl(file)) {
            return file;
        }
        Path here = Path.of("").toAbsolutePath();
        Path path = here.resolve(file).normalize();
        return (path.startsWith(here) ? here.relativize(path) : path).toString().replace(File.separatorChar, '/');
    }

    private static String uri(String file) {
        if (isUrl(file)) {
            return file.replace(" ", "%20");
        }
        Path path = Path.of(portablePath(file));
        return path.isAbsolute() ? path.toUri().toString() : PercentEncoding.encode(portablePath(file), "/");
    }

    private static boolean isUrl(String file) {
        return file.matches("(?s)(https?|file|jar):.*");
    }

    private static String sarifLevel(Level level) {
        return level == Level.HINT ? "note" : level.toString();
    }
}
