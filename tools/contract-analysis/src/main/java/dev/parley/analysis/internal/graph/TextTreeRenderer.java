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

/** Renders a service graph as a text tree. Each service is expanded once, so there is about one line for each edge. */
final class TextTreeRenderer {
    /** Deeper branches continue at the left margin. Otherwise a long chain would be mostly indentation. */
    private static final int MAX_DEPTH = 16;

    private final Function<String, String> heading;
    private final Function<String, List<Branch>> branches;
    private final Set<String> expanded = new HashSet<>();
    private final Deque<String> deferred = new ArrayDeque<>();
    private final StringJoiner lines = new StringJoiner("\n");

    record Branch(String to, String label) {}

    private record StackFrame(String name, String indent, Iterator<Branch> rest) {}

    private TextTreeRenderer(Function<String, String> heading, Function<String, List<Branch>> branches) {
        this.heading = heading;
        this.branches = branches;
    }

    /** Renders a tree for each start that no earlier tree contains. */
    static String render(
            Collection<String> starts, Function<String, String> heading, Function<String, List<Branch>> branches) {
        TextTreeRenderer renderer = new TextTreeRenderer(heading, branches);
        for (String start : starts) {
            if (renderer.expanded.add(start)) {
                renderer.renderTree(start, "");
            }
            for (String name = renderer.deferred.poll(); name != null; name = renderer.deferred.poll()) {
                renderer.renderTree(name, "  (continued)");
            }
        }
        return renderer.lines.toString();
    }

    /** Returns the roots, then the services without incoming edges, then an entry point for each remaining cycle. */
    static Set<String> startNodes(ServiceGraph graph) {
        Set<String> starts = new LinkedHashSet<>();
        graph.roots().stream()
                .sorted(Comparator.comparing(root -> !graph.edgesTo(root).isEmpty()))
                .forEach(starts::add);
        graph.nodes().stream()
                .map(ServiceNode::name)
                .filter(name -> graph.edgesTo(name).isEmpty())
                .forEach(starts::add);
        starts.addAll(DependencyCycleFinder.reversePostOrder(graph, edge -> true));
        return starts;
    }

    private void renderTree(String root, String suffix) {
        lines.add(Text.oneLine(heading.apply(root)) + suffix);
        Deque<StackFrame> path = new ArrayDeque<>(
                List.of(new StackFrame(root, "", branches.apply(root).iterator())));
        while (!path.isEmpty()) {
            StackFrame frame = path.getFirst();
            if (!frame.rest().hasNext()) {
                path.pop();
                continue;
            }
            Branch branch = frame.rest().next();
            boolean isLast = !frame.rest().hasNext();
            String line = frame.indent() + (isLast ? "\\- " : "+- ") + Text.oneLine(branch.label());
            if (!expanded.add(branch.to())) {
                boolean isCycle = path.stream().map(StackFrame::name).anyMatch(branch.to()::equals);
                lines.add(line + (isCycle ? "  (cycle)" : "  (shared)"));
            } else if (path.size() == MAX_DEPTH && !branches.apply(branch.to()).isEmpty()) {
                lines.add(line + "  (continued below)");
                deferred.add(branch.to());
            } else {
                lines.add(line);
                String indent = frame.indent() + (isLast ? "   " : "|  ");
                path.push(new StackFrame(
                        branch.to(), indent, branches.apply(branch.to()).iterator()));
            }
        }
    }
}
