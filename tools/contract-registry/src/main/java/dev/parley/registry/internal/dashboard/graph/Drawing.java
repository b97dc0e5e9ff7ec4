package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The dependency graph with coordinates for SVG. Consumers are on the left, and their dependencies are to their right.
 */
public record Drawing(int width, int height, List<Box> boxes, List<Line> lines) {
    public static final int BOX_WIDTH = Layout.BOX_WIDTH;
    public static final int BOX_HEIGHT = Layout.BOX_HEIGHT;

    /** The maximum distance between two arrows on one side of a box. */
    private static final int PORT_GAP = 9;

    /** A service's box: its top left corner, and the worst verdict of its drawn arrows. */
    public record Box(Node node, int x, int y, Judgement judgement) {
        public String remark() {
            String versions = node.source() == Node.Source.MISSING
                    ? "missing"
                    : node.versions().isEmpty() ? "not published" : String.join(", ", node.versions());
            return node.owner().isEmpty() ? versions : versions + " · " + node.owner();
        }
    }

    /** An edge with its SVG path, which runs from left to right. An edge that closes a cycle points backwards. */
    public record Line(Edge edge, String path, boolean pointsBack, Judgement judgement) {}

    static Drawing of(Graph graph, Function<Edge, Judgement> judge) {
        List<String> names = graph.nodes().stream().map(Node::name).toList();
        List<Edge> edges = graph.edges().stream()
                .filter(edge -> !edge.from().equals(edge.to()))
                .toList();
        Layout layout = new Layout(
                names.size(),
                edges.stream()
                        .map(edge -> new Layers.Arrow(names.indexOf(edge.from()), names.indexOf(edge.to())))
                        .toList());
        List<List<Layout.Place>> ways =
                IntStream.range(0, edges.size()).mapToObj(layout::way).toList();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            boolean pointsBack = !ways.get(i).get(0).equals(layout.box(names.indexOf(edge.from())));
            lines.add(new Line(edge, path(i, ways), pointsBack, judge.apply(edge)));
        }
        // Draw the worst verdict last, so that it is on top.
        lines.sort(Comparator.comparing(Line::judgement));
        List<Box> boxes = new ArrayList<>();
        for (Node node : graph.nodes()) {
            Layout.Place place = layout.box(boxes.size());
            boxes.add(new Box(node, place.x(), place.y() - BOX_HEIGHT / 2, worst(node.name(), lines)));
        }
        return new Drawing(layout.width(), layout.height(), boxes, lines);
    }

    private static Judgement worst(String service, List<Line> lines) {
        return lines.stream()
                .filter(line ->
                        line.edge().from().equals(service) || line.edge().to().equals(service))
                .map(Line::judgement)
                .max(Comparator.naturalOrder())
                .orElse(Judgement.UNTESTED);
    }

    private static String path(int arrow, List<List<Layout.Place>> ways) {
        List<Layout.Place> way = ways.get(arrow);
        int x = way.get(0).x() + BOX_WIDTH;
        int y = port(arrow, ways, other -> other.get(0), other -> other.get(1));
        StringBuilder path = new StringBuilder("M" + x + " " + y);
        for (int i = 1; i < way.size(); i++) {
            Layout.Place next = way.get(i);
            boolean isLast = i == way.size() - 1;
            int nextY = isLast
                    ? port(arrow, ways, other -> other.get(other.size() - 1), other -> other.get(other.size() - 2))
                    : next.y();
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

    /**
     * Returns the y coordinate at which an arrow touches a box. Arrows on the same side are spread out in the vertical
     * order of their other ends.
     */
    private static int port(
            int arrow,
            List<List<Layout.Place>> ways,
            Function<List<Layout.Place>, Layout.Place> end,
            Function<List<Layout.Place>, Layout.Place> beyond) {
        Layout.Place box = end.apply(ways.get(arrow));
        List<Integer> sharing = IntStream.range(0, ways.size())
                .boxed()
                .filter(other -> end.apply(ways.get(other)).equals(box))
                .sorted(Comparator.comparingInt(
                        other -> beyond.apply(ways.get(other)).y()))
                .toList();
        double gap = Math.min(PORT_GAP, (BOX_HEIGHT - 12.0) / sharing.size());
        return box.y() + (int) Math.round((sharing.indexOf(arrow) - (sharing.size() - 1) / 2.0) * gap);
    }
}
