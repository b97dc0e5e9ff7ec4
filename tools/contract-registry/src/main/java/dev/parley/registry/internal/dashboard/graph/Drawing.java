package dev.parley.registry.internal.dashboard.graph;

import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A graph with a place for everything: consumers on the left, and what they rely on to their right. */
public record Drawing(int width, int height, List<Box> boxes, List<Line> lines) {
    public static final int BOX_WIDTH = Layout.BOX_WIDTH;
    public static final int BOX_HEIGHT = Layout.BOX_HEIGHT;

    /** How far apart the arrows at one side of a box end, at most. */
    private static final int PORT_GAP = 9;

    /** A service, by its top left corner, with the worst verdict of its drawn arrows. */
    public record Box(Node node, int x, int y, Judgement judgement) {
        public String remark() {
            String versions = node.source() == Node.Source.MISSING
                    ? "missing"
                    : node.versions().isEmpty() ? "not published" : String.join(", ", node.versions());
            return node.owner().isEmpty() ? versions : versions + " · " + node.owner();
        }
    }

    /** An edge, with its SVG path from left to right. One that closes a cycle points back. */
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
        // The worst is drawn last, and so on top.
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
            // It runs level into a box, so that its head points along it.
            int nextX = next.x() - (isLast ? 8 : 0);
            int bend = (x + nextX) / 2;
            path.append("C" + bend + " " + y + " " + bend + " " + nextY + " " + nextX + " " + nextY);
            x = isLast ? next.x() : next.x() + BOX_WIDTH;
            y = nextY;
            path.append("H" + x);
        }
        return path.toString();
    }

    /** The height at which an arrow meets a box. Those that share a side are spread in the order that they come in. */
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
