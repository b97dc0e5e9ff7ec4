package dev.parley.analysis.internal.lint.checks;

import dev.parley.analysis.internal.lint.RawLintFinding;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects lint findings. The same message at the same line is kept only once. */
final class SpecLintFindings {
    private final Set<RawLintFinding> findings = new LinkedHashSet<>();
    private final Set<String> suppressedLocations = new HashSet<>();

    void add(SpecLintRule rule, SpecNode node, String message) {
        add(rule, node, node.line(), message);
    }

    void add(SpecLintRule rule, SpecNode node, int line, String message) {
        String where = isMinified(node) && node.parent() != null ? " It is at #" + node.pointer() : "";
        findings.add(new RawLintFinding(rule, node.document().name(), line, message + where));
    }

    void add(RawLintFinding finding) {
        findings.add(finding);
    }

    /** Suppresses the parser's warning at this node, because a finding at another location already explains it. */
    void suppressParserWarning(SpecNode node) {
        suppressedLocations.add(node.location());
    }

    /**
     * Adds the warnings from parsing the spec. The rules explain most of them better, so lines that already have an
     * error are skipped.
     */
    void addParserWarnings(SpecDocuments documents) {
        Set<String> known = new HashSet<>(suppressedLocations);
        for (RawLintFinding finding : findings) {
            if (finding.rule().level() == Level.ERROR || finding.rule() == SpecLintRule.MISPLACED_REFERENCE) {
                known.add(finding.file() + ":" + finding.line());
            }
        }
        Pattern located = Pattern.compile("(.*?):(\\d+): (.*)", Pattern.DOTALL);
        for (String warning : documents.warnings()) {
            Matcher parts = located.matcher(warning);
            if (parts.matches() && !known.contains(parts.group(1) + ":" + parts.group(2))) {
                int line = Integer.parseInt(parts.group(2));
                add(new RawLintFinding(SpecLintRule.UNCHECKED, parts.group(1), line, Text.capitalize(parts.group(3))));
            }
        }
    }

    List<RawLintFinding> all() {
        return List.copyOf(findings);
    }

    static String quoted(String name) {
        return "\"" + Text.shorten(name, 120) + "\"";
    }

    /** Formats the location of {@code target} for a message that is reported at {@code origin}. */
    static String relativeLocation(SpecNode origin, SpecNode target) {
        boolean isSameFile = origin.document().uri().equals(target.document().uri());
        if (isMinified(target)) {
            return (isSameFile ? "" : target.document().name()) + "#" + target.pointer();
        }
        return isSameFile ? "line " + target.line() : target.location();
    }

    /** In a file with only one line, only a JSON pointer can identify a location. */
    private static boolean isMinified(SpecNode node) {
        List<SpecNode> top = node.document().root().members();
        return top.size() > 1
                && top.get(top.size() - 1).line() == 1
                && top.get(1).line() == 1;
    }
}
