package dev.parley.analysis.internal.graph;

import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * Renders a service graph as a text tree. Each service is expanded only once, so there is about one line for each edge.
 */
final class Tree {
    /** Deeper branches continue at the left margin. Otherwise a long chain would be mostly indentation. */
    private static final int DEEPEST = 16;

    private final Function<String, String> heading;
    private final Function<String, List<Branch>> branches;
    private final Set<String> opened = new HashSet<>();
    private final Deque<String> putOff = new ArrayDeque<>();
    private final StringJoiner lines = new StringJoiner("\n");

    record Branch(String to, String label) {}

    private record Level(String name, String indent, Iterator<Branch> rest) {}

    private Tree(Function<String, String> heading, Function<String, List<Branch>> branches) {
        this.heading = heading;
        this.branches = branches;
    }

    /** Renders a tree for each start that no earlier tree contains. */
    static String draw(
            Collection<String> starts, Function<String, String> heading, Function<String, List<Branch>> branches) {
        Tree tree = new Tree(heading, branches);
        for (String start : starts) {
            if (tree.opened.add(start)) {
                tree.grow(start, "");
            }
            for (String name = tree.putOff.poll(); name != null; name = tree.putOff.poll()) {
                tree.grow(name, "  (continued)");
            }
        }
        return tree.lines.toString();
    }

    /** Returns the roots, then the services without incoming edges, then an entry point for each remaining cycle. */
    static Set<String> starts(Graph graph) {
        Set<String> starts = new LinkedHashSet<>();
        graph.roots().stream()
                .sorted(Comparator.comparing(root -> !graph.to(root).isEmpty()))
                .forEach(starts::add);
        graph.nodes().stream()
                .map(Node::name)
                .filter(name -> graph.to(name).isEmpty())
                .forEach(starts::add);
        starts.addAll(Cycles.lastFinishedFirst(graph, edge -> true));
        return starts;
    }

    /** Escapes line breaks, which could otherwise make user text look like another branch. */
    static String oneLine(String text) {
        return Text.printable(text).replace("\n", "\\n");
    }

    private void grow(String root, String remark) {
        lines.add(oneLine(heading.apply(root)) + remark);
        Deque<Level> path = new ArrayDeque<>(
                List.of(new Level(root, "", branches.apply(root).iterator())));
        while (!path.isEmpty()) {
            Level level = path.getFirst();
            if (!level.rest().hasNext()) {
                path.pop();
                continue;
            }
            Branch branch = level.rest().next();
            boolean isLast = !level.rest().hasNext();
            String line = level.indent() + (isLast ? "\\- " : "+- ") + oneLine(branch.label());
            if (!opened.add(branch.to())) {
                lines.add(line
                        + (path.stream().anyMatch(above -> above.name().equals(branch.to()))
                                ? "  (cycle)"
                                : "  (shared)"));
            } else if (path.size() == DEEPEST && !branches.apply(branch.to()).isEmpty()) {
                lines.add(line + "  (continued below)");
                putOff.add(branch.to());
            } else {
                lines.add(line);
                path.push(new Level(
                        branch.to(),
                        level.indent() + (isLast ? "   " : "|  "),
                        branches.apply(branch.to()).iterator()));
            }
        }
    }
}
