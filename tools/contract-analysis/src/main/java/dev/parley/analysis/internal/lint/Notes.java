package dev.parley.analysis.internal.lint;

import dev.parley.analysis.lint.Level;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Text;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects lint findings. The same message at the same line is kept only once. */
final class Notes {
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Set<String> covered = new HashSet<>();

    void add(LintRule rule, Node place, String message) {
        add(rule, place, place.line(), message);
    }

    void add(LintRule rule, Node place, int line, String message) {
        String where = isMinified(place) && place.parent() != null ? " It is at #" + place.pointer() : "";
        notes.add(new Note(rule, place.document().name(), line, message + where));
    }

    void add(Note note) {
        notes.add(note);
    }

    /** Suppresses the parser's warning at this node, because a finding at another location already explains it. */
    void cover(Node place) {
        covered.add(place.location());
    }

    /**
     * Adds the warnings from parsing the spec. The rules explain most of them better, so lines that already have an
     * error are skipped.
     */
    void addWarningsOf(Documents documents) {
        Set<String> known = new HashSet<>(covered);
        for (Note note : notes) {
            if (note.rule().level() == Level.ERROR || note.rule() == LintRule.MISPLACED_REFERENCE) {
                known.add(note.file() + ":" + note.line());
            }
        }
        Pattern located = Pattern.compile("(.*?):(\\d+): (.*)", Pattern.DOTALL);
        for (String warning : documents.warnings()) {
            Matcher parts = located.matcher(warning);
            if (parts.matches() && !known.contains(parts.group(1) + ":" + parts.group(2))) {
                notes.add(new Note(
                        LintRule.UNCHECKED,
                        parts.group(1),
                        Integer.parseInt(parts.group(2)),
                        sentence(parts.group(3))));
            }
        }
    }

    List<Note> all() {
        return List.copyOf(notes);
    }

    static String sentence(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String quoted(String name) {
        return "\"" + Text.shorten(name, 120) + "\"";
    }

    /** Formats the location of {@code target} for a message that is reported at {@code origin}. */
    static String seenFrom(Node here, Node there) {
        boolean isSameFile = here.document().uri().equals(there.document().uri());
        if (isMinified(there)) {
            return (isSameFile ? "" : there.document().name()) + "#" + there.pointer();
        }
        return isSameFile ? "line " + there.line() : there.location();
    }

    /** In a file with only one line, only a JSON pointer can identify a location. */
    private static boolean isMinified(Node place) {
        List<Node> top = place.document().root().members();
        return top.size() > 1
                && top.get(top.size() - 1).line() == 1
                && top.get(1).line() == 1;
    }
}
