package dev.parley.manifest.internal.lint;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.lint.checks.SpecLintRunner;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.json.Json;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The lint findings for a manifest or a spec: most severe first, then by file and line. */
public record LintFindings(List<Entry> all) {
    /** One problem to fix. */
    public record Entry(String code, Level level, String file, int line, String message) {
        @Override
        public String toString() {
            return file + ":" + line + ": " + level + ": " + message + " [" + code + "]";
        }
    }

    public LintFindings {
        all = all.stream()
                .distinct()
                .sorted(Comparator.comparing(Entry::level)
                        .thenComparing(Entry::file)
                        .thenComparingInt(Entry::line)
                        .thenComparing(Entry::code))
                .toList();
    }

    public static LintFindings of(SpecDocuments spec, LintRuleLevels levels) {
        return new LintFindings(SpecLintRunner.run(spec).stream()
                .flatMap(found -> levels.levelOf(found.rule()).stream()
                        .map(level ->
                                new Entry(found.rule().code(), level, found.file(), found.line(), found.message())))
                .toList());
    }

    public long count(Level level) {
        return all.stream().filter(entry -> entry.level() == level).count();
    }

    /** Whether any finding has this level or a more severe one. */
    public boolean hasAtLeast(Level level) {
        return !all.isEmpty() && all.get(0).level().compareTo(level) <= 0;
    }

    public boolean hasErrors() {
        return hasAtLeast(Level.ERROR);
    }

    /** The output of {@code parley lint --json}. Scripts rely on these keys. */
    public ObjectNode toJson() {
        ObjectNode result = Json.object();
        ArrayNode findings = result.putArray("findings");
        for (Entry entry : all) {
            findings.addObject()
                    .put("code", entry.code())
                    .put("level", entry.level().toString())
                    .put("file", entry.file())
                    .put("line", entry.line())
                    .put("message", entry.message());
        }
        return result;
    }

    /** Returns one line per finding. */
    @Override
    public String toString() {
        return all.stream().map(Entry::toString).collect(Collectors.joining("\n"));
    }
}
