package dev.parley.manifest.internal.lint;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.LintReport;
import dev.parley.internal.json.Json;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** What lint found in a manifest or a spec: gravest first, then by file and line. */
public record Findings(List<Entry> all) {
    /** One thing to mend. */
    public record Entry(String code, Level level, String file, int line, String message) {
        @Override
        public String toString() {
            return file + ":" + line + ": " + level + ": " + message + " [" + code + "]";
        }
    }

    public Findings {
        all = all.stream()
                .distinct()
                .sorted(Comparator.comparing(Entry::level)
                        .thenComparing(Entry::file)
                        .thenComparingInt(Entry::line)
                        .thenComparing(Entry::code))
                .toList();
    }

    public static Findings of(LintReport report) {
        return new Findings(report.findings().stream()
                .map(found -> new Entry(found.code(), found.level(), found.file(), found.line(), found.message()))
                .toList());
    }

    public long count(Level level) {
        return all.stream().filter(entry -> entry.level() == level).count();
    }

    /** Whether some finding has this level or a graver one. */
    public boolean reaches(Level level) {
        return !all.isEmpty() && all.get(0).level().compareTo(level) <= 0;
    }

    public boolean hasErrors() {
        return reaches(Level.ERROR);
    }

    /** As {@code parley lint --json} prints them. Scripts rely on these keys. */
    public ObjectNode json() {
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

    /** One line for each. */
    @Override
    public String toString() {
        return all.stream().map(Entry::toString).collect(Collectors.joining("\n"));
    }
}
