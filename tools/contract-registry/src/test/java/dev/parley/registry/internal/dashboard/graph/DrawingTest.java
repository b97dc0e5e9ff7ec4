package dev.parley.registry.internal.dashboard.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.graph.Edge;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void noBoxCoversAnotherAndNoArrowPassesThroughOne() {
        for (int seed = 0; seed < 30; seed++) {
            Graph graph = random(seed, 1 + seed, 2 * seed, false);
            Drawing drawing = Drawing.of(graph, edge -> Judgement.YES);
            assertThat(drawing.lines()).hasSize((int) graph.edges().stream()
                    .filter(edge -> !edge.from().equals(edge.to()))
                    .count());
            for (Drawing.Box box : drawing.boxes()) {
                assertThat(box.y()).isBetween(0, drawing.height() - Drawing.BOX_HEIGHT);
                assertThat(box.x()).isBetween(0, drawing.width() - Drawing.BOX_WIDTH);
                assertThat(drawing.boxes())
                        .filteredOn(other -> other.x() == box.x() && Math.abs(other.y() - box.y()) < Drawing.BOX_HEIGHT)
                        .containsExactly(box);
                // An arrow passes a column as a level line.
                Pattern passing = Pattern.compile(" " + box.x() + " (\\d+)H" + (box.x() + Drawing.BOX_WIDTH));
                assertThat(drawing.lines().stream()
                                .flatMap(line -> passing.matcher(line.path()).results())
                                .map(found -> Integer.parseInt(found.group(1))))
                        .noneMatch(y -> y >= box.y() && y <= box.y() + Drawing.BOX_HEIGHT);
            }
        }
    }

    @Test
    void withoutACycleEveryArrowLeadsToTheRight() {
        for (int seed = 0; seed < 30; seed++) {
            assertThat(Drawing.of(random(seed, 20, 30, true), edge -> Judgement.YES)
                            .lines())
                    .isNotEmpty()
                    .noneMatch(Drawing.Line::pointsBack);
        }
    }

    @Test
    void arrowsThatNeedNotCrossDoNot() {
        Graph graph = new Graph(
                List.of(),
                List.of(),
                List.of(Edge.used("a", "z", 1, ""), Edge.used("b", "y", 1, ""), Edge.used("c", "x", 1, "")));
        Map<String, Integer> heights = Drawing.of(graph, edge -> Judgement.YES).boxes().stream()
                .collect(Collectors.toMap(box -> box.node().name(), Drawing.Box::y));
        assertThat(graph.edges()).allMatch(edge -> heights.get(edge.from()).equals(heights.get(edge.to())));
    }

    @Test
    void ofAThousandServicesOnlyAReadablePartIsDrawnWithAllItsArrows() {
        Graph graph = random(1, 1_000, 4_000, false);
        List<String> wanted = Focus.withNeighbours(graph, Focus.owned(graph, Optional.empty()));
        Graph part = Focus.drawable(graph, wanted);
        assertThat(part.nodes())
                .hasSizeBetween(10, Focus.MOST_BOXES)
                .extracting(Node::name)
                .contains(wanted.get(0));
        assertThat(part.edges())
                .hasSizeBetween(10, Focus.MOST_ARROWS)
                .containsAll(graph.edges().stream()
                        .filter(edge -> part.node(edge.from()).isPresent()
                                && part.node(edge.to()).isPresent())
                        .toList());
    }

    private static Graph random(int seed, int services, int arrows, boolean isAcyclic) {
        Random random = new Random(seed);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < arrows; i++) {
            int from = random.nextInt(services);
            int to = random.nextInt(services);
            edges.add(Edge.used(
                    "s" + (isAcyclic ? Math.min(from, to) : from), "s" + (isAcyclic ? Math.max(from, to) : to), 1, ""));
        }
        return new Graph(
                List.of(),
                IntStream.range(0, services)
                        .mapToObj(i -> Node.named("s" + i, Node.Source.STORE))
                        .toList(),
                edges);
    }
}
