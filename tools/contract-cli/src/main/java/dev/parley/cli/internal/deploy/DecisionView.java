package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.internal.deploy.DecisionJson;
import dev.parley.analysis.internal.deploy.Question;
import dev.parley.cli.internal.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Formats the result of can-i-deploy as text or JSON. */
final class DecisionView {
    private static final int DETAILS = 10;

    private DecisionView() {}

    /**
     * Prints the version pairs, then the reasons. The verdict comes last, so that it is visible at the end of a log.
     */
    static String text(Question question, Decision decision) {
        StringJoiner text = new StringJoiner("\n\n");
        text.add(
                decision.pairs().isEmpty()
                        ? Table.oneLine("There is no pair to check: nothing that is live in " + question.environment()
                                + " relies on this, and it needs nothing there.")
                        : table(decision.pairs()));
        decision.reasons().forEach(reason -> text.add(text(reason)));
        if (!decision.notes().isEmpty()) {
            text.add(decision.notes().stream().map(Table::oneLine).collect(Collectors.joining("\n")));
        }
        String asked = question.versions().entrySet().stream()
                .map(one -> one.getKey() + " " + one.getValue())
                .collect(Collectors.joining(" and "));
        return text.add(Table.oneLine("Can " + asked + " go to " + question.environment() + "? " + decision.verdict()))
                .toString();
    }

    static JsonNode json(Decision decision) {
        return DecisionJson.of(decision);
    }

    static JsonNode json(List<Pair> pairs) {
        return DecisionJson.of(pairs);
    }

    private static String table(List<Pair> pairs) {
        Table table = new Table("CONSUMER", "VERSION", "PROVIDER", "VERSION", "PASSED", "VERDICT");
        pairs.forEach(pair -> table.row(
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
        reason.details().stream().limit(DETAILS).forEach(detail -> lines.add("  " + detail));
        if (reason.details().size() > DETAILS) {
            lines.add("  and " + (reason.details().size() - DETAILS) + " more, which --json lists");
        }
        lines.add("  Next: " + reason.next());
        return lines.stream().map(Table::oneLine).collect(Collectors.joining("\n"));
    }
}
