package dev.parley.internal.spec;

import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One segment of a path template, such as {@code {name}.{ext}}. It alternates between literals and variables, and
 * starts and ends with a literal, which may be empty.
 */
record PathTemplateSegment(List<String> literals, List<String> variables) {
    static PathTemplateSegment parse(String template) {
        List<String> literals = new ArrayList<>(2);
        List<String> variables = new ArrayList<>(1);
        int start = 0;
        for (int open = template.indexOf('{');
                open >= 0 && template.indexOf('}', open) > 0;
                open = template.indexOf('{', start)) {
            literals.add(PercentEncoding.decode(template.substring(start, open)));
            start = template.indexOf('}', open) + 1;
            variables.add(template.substring(open + 1, start - 1));
        }
        literals.add(PercentEncoding.decode(template.substring(start)));
        return new PathTemplateSegment(literals, variables);
    }

    int literalLength() {
        return String.join("", literals).length();
    }

    /** Returns the value of each variable in a request's segment, or null if the segment does not match. */
    @Nullable
    List<String> match(String raw) {
        List<String> values = matchExactly(raw);
        // A client may have encoded the literals. Keeping %25 ensures that each value is still decoded only once.
        boolean mayBeEncoded = values == null && raw.indexOf('%') >= 0;
        return mayBeEncoded ? matchExactly(PercentEncoding.decode(raw.replace("%25", "%2525"))) : values;
    }

    /** Matches from the right, so that an earlier variable takes as much text as it can. A variable is never empty. */
    private @Nullable List<String> matchExactly(String text) {
        int last = variables.size();
        int start = literals.get(0).length();
        int end = text.length() - literals.get(last).length();
        if (!text.startsWith(literals.get(0)) || !text.endsWith(literals.get(last))) {
            return null;
        }
        String[] values = new String[last];
        for (int i = last - 1; i > 0; i--) {
            String literal = literals.get(i);
            // If two variables are adjacent, as in {id}{extension}, the second starts at the last dot.
            int dot = literal.isEmpty() ? text.lastIndexOf('.', end - 1) : -1;
            int at = dot > start ? dot : text.lastIndexOf(literal, end - 1 - literal.length());
            if (at <= start) {
                return null;
            }
            values[i] = text.substring(at + literal.length(), end);
            end = at;
        }
        if (end <= start) {
            return null;
        }
        values[0] = text.substring(start, end);
        return Arrays.asList(values);
    }
}
