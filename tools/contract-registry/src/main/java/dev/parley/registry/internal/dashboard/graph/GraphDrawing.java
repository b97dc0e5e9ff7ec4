package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import dev.parley.registry.internal.dashboard.graph.GraphColumnAssigner.Arrow;
import dev.parley.registry.internal.dashboard.graph.LayeredGraphLayout.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The dependency graph with coordinates for SVG. Consumers are on the left of their dependencies. */
public record GraphDrawing(int width, int height, List<Box> boxes, List<Line> lines) {
    public static final int BOX_WIDTH = LayeredGraphLayout.BOX_WIDTH;
    public static final int BOX_HEIGHT = LayeredGraphLayout.BOX_HEIGHT;

    /** The maximum distance between two arrows on one side of a box. */
    private static final int MAX_ARROW_GAP = 9;

    /** A service's box: its top left corner, and the worst verdict of its drawn arrows. */
    public record Box(ServiceNode node, int x, int y, DependencyVerdict verdict) {
        public String subtitle() {
            String versions = node.source() == ServiceNode.Source.MISSING
                    ? "missing"
                    : node.versions().isEmpty() ? "not published" : String.join(", ", node.versions());
            return node.owner().isEmpty() ? versions : versions + " · " + node.owner();
        }
    }

    /** An edge with its SVG path, which runs from left to right. An edge that closes a cycle points backwards. */
    public record Line(DependencyEdge edge, String path, boolean pointsBack, DependencyVerdict verdict) {}

    static GraphDrawing of(ServiceGraph graph, Function<DependencyEdge, DependencyVerdict> verdictOf) {
        List<String> names = graph.nodes().stream().map(ServiceNode::name).toList();
        List<DependencyEdge> edges = graph.edges().stream()
                .filter(edge -> !edge.from().equals(edge.to()))
                .toList();
        List<Arrow> arrows = edges.stream()
                .map(edge -> new Arrow(names.indexOf(edge.from()), names.indexOf(edge.to())))
                .toList();
        LayeredGraphLayout layout = new LayeredGraphLayout(names.size(), arrows);
        List<List<Slot>> routes = layout.routes();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            DependencyEdge edge = edges.get(i);
            boolean pointsBack = !routes.get(i).get(0).equals(layout.box(names.indexOf(edge.from())));
            lines.add(new Line(edge, svgPath(i, routes), pointsBack, verdictOf.apply(edge)));
        }
        // Draw the worst verdict last, so that it is on top.
        lines.sort(Comparator.comparing(Line::verdict));
        List<Box> boxes = new ArrayList<>();
        for (ServiceNode node : graph.nodes()) {
            Slot slot = layout.box(boxes.size());
            boxes.add(new Box(node, slot.x(), slot.y() - BOX_HEIGHT / 2, worstVerdict(node.name(), lines)));
        }
        return new GraphDrawing(layout.width(), layout.height(), boxes, lines);
    }

    private static DependencyVerdict worstVerdict(String service, List<Line> lines) {
        return lines.stream()
                .filter(line ->
                        line.edge().from().equals(service) || line.edge().to().equals(service))
                .map(Line::verdict)
                .max(Comparator.naturalOrder())
                .orElse(DependencyVerdict.UNTESTED);
    }

    private static String svgPath(int arrow, List<List<Slot>> routes) {
        List<Slot> route = routes.get(arrow);
        int x = route.get(0).x() + BOX_WIDTH;
        int y = attachmentY(arrow, routes, List::get);
        StringBuilder path = new StringBuilder("M" + x + " " + y);
        for (int i = 1; i < route.size(); i++) {
            Slot next = route.get(i);
            boolean isLast = i == route.size() - 1;
            int nextY = isLast ? attachmentY(arrow, routes, GraphDrawing::fromEnd) : next.y();
            // The last segment is horizontal, so that the arrowhead points straight at the box.
            int nextX = next.x() - (isLast ? 8 : 0);
            int bend = (x + nextX) / 2;
            path.append("C" + bend + " " + y + " " + bend + " " + nextY + " " + nextX + " " + nextY);
            x = isLast ? next.x() : next.x() + BOX_WIDTH;
            y = nextY;
            path.append("H" + x);
        }
        return path.toString();
    }

    /** The y coordinate at which an arrow touches a box. Arrows on one side are ordered by their other ends. */
    private static int attachmentY(int arrow, List<List<Slot>> routes, BiFunction<List<Slot>, Integer, Slot> slotAt) {
        Slot box = slotAt.apply(routes.get(arrow), 0);
        List<Integer> sharing = IntStream.range(0, routes.size())
                .boxed()
                .filter(other -> slotAt.apply(routes.get(other), 0).equals(box))
                .sorted(Comparator.comparingInt(
                        other -> slotAt.apply(routes.get(other), 1).y()))
                .toList();
        double gap = Math.min(MAX_ARROW_GAP, (BOX_HEIGHT - 12.0) / sharing.size());
        return box.y() + (int) Math.round((sharing.indexOf(arrow) - (sharing.size() - 1) / 2.0) * gap);
    }

    private static Slot fromEnd(List<Slot> route, int index) {
        return route.get(route.size() - 1 - index);
    }
}
