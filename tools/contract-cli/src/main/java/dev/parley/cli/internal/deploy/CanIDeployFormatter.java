package dev.parley.cli.internal.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.text.Text;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats the result of can-i-deploy as text. */
final class CanIDeployFormatter {
    private static final int MAX_DETAILS = 10;

    private CanIDeployFormatter() {}

    /** Prints the version pairs and the reasons, then the verdict, so that it is visible at the end of a log. */
    static String text(CanIDeployTask.Result result) {
        Decision decision = result.decision();
        StringJoiner text = new StringJoiner("\n\n");
        String ifNone = "There is no pair to check: nothing that is live in " + result.environment()
                + " relies on this, and it needs nothing there.";
        text.add(decision.pairs().isEmpty() ? Text.oneLine(ifNone) : table(decision.pairs()));
        decision.reasons().forEach(reason -> text.add(text(reason)));
        if (!decision.notes().isEmpty()) {
            text.add(decision.notes().stream().map(Text::oneLine).collect(Collectors.joining("\n")));
        }
        String versions = result.versions().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(" and "));
        return text.add(Text.oneLine("Can " + versions + " go to " + result.environment() + "? " + decision.verdict()))
                .toString();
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
        lines.addAll(TextTable.firstLines(MAX_DETAILS, reason.details()));
        lines.add("  Next: " + reason.next());
        return lines.stream().map(Text::oneLine).collect(Collectors.joining("\n"));
    }
}
