package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.internal.deploy.CanIDeployQuery;
import dev.parley.analysis.internal.deploy.DeployDecisionJson;
import dev.parley.cli.internal.common.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats the result of can-i-deploy as text or JSON. */
final class CanIDeployFormatter {
    private static final int MAX_DETAILS = 10;

    private CanIDeployFormatter() {}

    /**
     * Prints the version pairs, then the reasons. The verdict comes last, so that it is visible at the end of a log.
     */
    static String text(CanIDeployQuery query, Decision decision) {
        StringJoiner text = new StringJoiner("\n\n");
        text.add(
                decision.pairs().isEmpty()
                        ? TextTable.oneLine("There is no pair to check: nothing that is live in " + query.environment()
                                + " relies on this, and it needs nothing there.")
                        : table(decision.pairs()));
        decision.reasons().forEach(reason -> text.add(text(reason)));
        if (!decision.notes().isEmpty()) {
            text.add(decision.notes().stream().map(TextTable::oneLine).collect(Collectors.joining("\n")));
        }
        String versions = query.versions().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(" and "));
        return text.add(TextTable.oneLine(
                        "Can " + versions + " go to " + query.environment() + "? " + decision.verdict()))
                .toString();
    }

    static JsonNode toJson(Decision decision) {
        return DeployDecisionJson.of(decision);
    }

    static JsonNode toJson(List<Pair> pairs) {
        return DeployDecisionJson.of(pairs);
    }

    private static String table(List<Pair> pairs) {
        TextTable table = new TextTable("CONSUMER", "VERSION", "PROVIDER", "VERSION", "PASSED", "VERDICT");
        pairs.forEach(pair -> table.addRow(
                pair.consumer(),
                pair.consumerVersion(),
                pair.provider(),
                pair.providerVersion().orElse("(not live)"),
                pair.passed() + " of " + pair.fixtures(),
                pair.verdict().toString()));
        return table.toString();
    }

    private static String text(Reason reason) {
        List<String> lines = new ArrayList<>(List.of(reason.message()));
        reason.details().stream().limit(MAX_DETAILS).forEach(detail -> lines.add("  " + detail));
        if (reason.details().size() > MAX_DETAILS) {
            lines.add("  and " + (reason.details().size() - MAX_DETAILS) + " more, which --json lists");
        }
        lines.add("  Next: " + reason.next());
        return lines.stream().map(TextTable::oneLine).collect(Collectors.joining("\n"));
    }
}
