package dev.parley.registry.internal.dashboard.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.internal.graph.DependencyEdge;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphDrawingTest {
    @Test
    void noBoxCoversAnotherAndNoArrowPassesThroughOne() {
        for (int seed = 0; seed < 30; seed++) {
            ServiceGraph graph = random(seed, 1 + seed, 2 * seed, false);
            GraphDrawing drawing = GraphDrawing.of(graph, edge -> DependencyVerdict.YES);
            assertThat(drawing.lines()).hasSize((int) graph.edges().stream()
                    .filter(edge -> !edge.from().equals(edge.to()))
                    .count());
            for (GraphDrawing.Box box : drawing.boxes()) {
                assertThat(box.y()).isBetween(0, drawing.height() - GraphDrawing.BOX_HEIGHT);
                assertThat(box.x()).isBetween(0, drawing.width() - GraphDrawing.BOX_WIDTH);
                assertThat(drawing.boxes())
                        .filteredOn(other ->
                                other.x() == box.x() && Math.abs(other.y() - box.y()) < GraphDrawing.BOX_HEIGHT)
                        .containsExactly(box);
                // An arrow passes a column as a level line.
                Pattern passing = Pattern.compile(" " + box.x() + " (\\d+)H" + (box.x() + GraphDrawing.BOX_WIDTH));
                assertThat(drawing.lines().stream()
                                .flatMap(line -> passing.matcher(line.path()).results())
                                .map(found -> Integer.parseInt(found.group(1))))
                        .noneMatch(y -> y >= box.y() && y <= box.y() + GraphDrawing.BOX_HEIGHT);
            }
        }
    }

    @Test
    void withoutACycleEveryArrowLeadsToTheRight() {
        for (int seed = 0; seed < 30; seed++) {
            assertThat(GraphDrawing.of(random(seed, 20, 30, true), edge -> DependencyVerdict.YES)
                            .lines())
                    .isNotEmpty()
                    .noneMatch(GraphDrawing.Line::pointsBack);
        }
    }

    @Test
    void arrowsThatNeedNotCrossDoNot() {
        ServiceGraph graph = new ServiceGraph(
                List.of(),
                List.of(),
                List.of(
                        DependencyEdge.used("a", "z", 1, ""),
                        DependencyEdge.used("b", "y", 1, ""),
                        DependencyEdge.used("c", "x", 1, "")));
        Map<String, Integer> heights = GraphDrawing.of(graph, edge -> DependencyVerdict.YES).boxes().stream()
                .collect(Collectors.toMap(box -> box.node().name(), GraphDrawing.Box::y));
        assertThat(graph.edges()).allMatch(edge -> heights.get(edge.from()).equals(heights.get(edge.to())));
    }

    @Test
    void ofAThousandServicesOnlyAReadablePartIsDrawnWithAllItsArrows() {
        ServiceGraph graph = random(1, 1_000, 4_000, false);
        List<String> wanted =
                GraphServiceFilter.withNeighbours(graph, GraphServiceFilter.ownedBy(graph, Optional.empty()));
        ServiceGraph part = GraphServiceFilter.drawableSubgraph(graph, wanted);
        assertThat(part.nodes())
                .hasSizeBetween(10, GraphServiceFilter.MAX_BOXES)
                .extracting(ServiceNode::name)
                .contains(wanted.get(0));
        assertThat(part.edges())
                .hasSizeBetween(10, GraphServiceFilter.MAX_ARROWS)
                .containsAll(graph.edges().stream()
                        .filter(edge -> part.node(edge.from()).isPresent()
                                && part.node(edge.to()).isPresent())
                        .toList());
    }

    private static ServiceGraph random(int seed, int services, int arrows, boolean isAcyclic) {
        Random random = new Random(seed);
        List<DependencyEdge> edges = new ArrayList<>();
        for (int i = 0; i < arrows; i++) {
            int from = random.nextInt(services);
            int to = random.nextInt(services);
            edges.add(DependencyEdge.used(
                    "s" + (isAcyclic ? Math.min(from, to) : from), "s" + (isAcyclic ? Math.max(from, to) : to), 1, ""));
        }
        return new ServiceGraph(
                List.of(),
                IntStream.range(0, services)
                        .mapToObj(i -> ServiceNode.named("s" + i, ServiceNode.Source.STORE))
                        .toList(),
                edges);
    }
}
