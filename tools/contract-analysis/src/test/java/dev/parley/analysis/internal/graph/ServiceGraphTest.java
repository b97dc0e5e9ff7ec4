package dev.parley.analysis.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceGraphTest {
    @Test
    void aSharedServiceIsExpandedOnceAndACycleEndsWithAMark() {
        assertThat(ServiceGraphText.tree(TestGraphs.of("a>b a>c b>d c>d d?b a:p"))
                        .replace(", 1 fixture", ""))
                .isEqualTo("""
                a
                +- b  [required]
                |  \\- d  [required]
                |     \\- b  [optional]  (cycle)
                +- c  [required]
                |  \\- d  [required]  (shared)
                \\- p  [policy]""");
    }

    @ParameterizedTest
    @CsvSource({
        "a>b b>c c>a, error, a -> b -> c -> a",
        "a>a, error, a -> a",
        "a>b b?a, warning, a -> b -> a",
        "a:b b:a, error, a -> b -> a",
        "z>a a>b b>a b>c c>b, error, 1 more"
    })
    void aCycleIsAnErrorUnlessOneDependencyIsOptional(String sketch, String level, String text) {
        assertThat(GraphProblemFinder.find(TestGraphs.of(sketch)))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.code() + " " + problem.level()).isEqualTo("cycle " + level);
                    assertThat(problem.message()).contains(text);
                });
    }

    @Test
    void aPolicyTakenFromADependentIsNoCycle() {
        assertThat(GraphProblemFinder.find(TestGraphs.of("a>b b:a"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "^1, 1.2.0, ~1.2, 1.2.0, ''",
        "^1, 1.2.0, ^2, 2.0.0, error",
        "^1, 1.2.0, ^1, 1.3.0, warning",
        "^1, 1.2.0, ^2, 1.2.0, error",
        "*, 9f2c1e7, *, 9f2c1e7, error"
    })
    void versionsConflictWhenOneIsOutOfRangeOrSeveralAreNeeded(
            String range, String found, String otherRange, String otherFound, String level) {
        ServiceGraph graph = TestGraphs.of(List.of(
                TestGraphs.withRange("a", "c", range, found), TestGraphs.withRange("b", "c", otherRange, otherFound)));
        assertThat(GraphProblemFinder.find(graph).stream().map(problem -> problem.code() + " " + problem.level()))
                .isEqualTo(level.isEmpty() ? List.of() : List.of("conflict " + level));
    }

    @Test
    void theBlastRadiusShowsWhoRequiresTheService() {
        ServiceGraph graph = TestGraphs.of("b>a c?a d>c e>b e?a f:a g>f h:f a>z");
        assertThat(BlastRadius.of(graph, "a").stream()
                        .map(affectedService -> affectedService.service()
                                + affectedService.distance()
                                + (affectedService.isRequired() ? "!" : "")))
                .containsExactly("b1!", "c1", "e1!", "d2", "f1!", "h2!");
        assertThatThrownBy(() -> BlastRadius.of(graph, "aa")).hasMessageContaining("The nearest is \"a\"");
    }

    @Test
    void cyclesAndBlastRadiiAgreeWithPlainReachability() {
        Random random = new Random(8);
        for (int round = 0; round < 200; round++) {
            ServiceGraph graph =
                    TestGraphs.of(Stream.generate(() -> TestGraphs.edge(random.nextInt(8) + ">" + random.nextInt(8)))
                            .limit(1 + random.nextInt(14))
                            .toList());
            boolean[][] leads = new boolean[8][8];
            graph.edges().forEach(edge -> leads[Integer.parseInt(edge.from())][Integer.parseInt(edge.to())] = true);
            for (int n = 0; n < 512; n++) {
                leads[n / 8 % 8][n % 8] |= leads[n / 8 % 8][n / 64] && leads[n / 64][n % 8];
            }
            List<DependencyCycleFinder.Cycle> cycles = DependencyCycleFinder.find(graph, edge -> true);
            for (ServiceNode node : graph.nodes()) {
                int one = Integer.parseInt(node.name());
                assertThat(cycles.stream()
                                .map(DependencyCycleFinder.Cycle::members)
                                .filter(members -> members.contains(node.name()))
                                .flatMap(List::stream))
                        .isEqualTo(IntStream.range(0, 8)
                                .filter(other -> leads[one][other] && leads[other][one])
                                .mapToObj(Integer::toString)
                                .toList());
                assertThat(BlastRadius.of(graph, node.name()).stream()
                                .map(BlastRadius.AffectedService::service)
                                .sorted())
                        .isEqualTo(IntStream.range(0, 8)
                                .filter(other -> other != one && leads[other][one])
                                .mapToObj(Integer::toString)
                                .toList());
            }
            assertThat(ServiceGraphText.tree(graph).lines().filter(line -> line.contains("- ")))
                    .hasSameSizeAs(graph.edges());
        }
    }

    @Test
    void aLongLadderOfDiamondsNeitherOverflowsNorExplodes() {
        List<DependencyEdge> edges = new ArrayList<>(List.of(TestGraphs.edge("s5000>s0")));
        for (int n = 0; n < 5_000; n++) {
            edges.add(TestGraphs.edge("s" + n + ">s" + (n + 1)));
            edges.add(TestGraphs.edge("s" + n + ">side" + n));
            edges.add(TestGraphs.edge("side" + n + ">s" + (n + 1)));
        }
        ServiceGraph graph = TestGraphs.of(edges);
        assertThat(GraphProblemFinder.find(graph))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).hasSizeLessThan(250));
        assertThat(BlastRadius.of(graph, "s0").size()).isEqualTo(10_000);
        for (String text : List.of(
                ServiceGraphText.tree(graph),
                ServiceGraphText.blastRadius(graph, "s0"),
                ServiceGraphDiff.between(TestGraphs.of(edges.subList(1, edges.size())), graph)
                        .tree())) {
            assertThat(text.length()).isBetween(50_000, 120 * edges.size());
        }
    }

    @Test
    void aDifferenceShowsOnlyTheBranchesThatLeadToAChange() {
        ServiceGraph old = TestGraphs.of(List.of(
                TestGraphs.edge("a>b"),
                TestGraphs.edge("a>same"),
                TestGraphs.edge("same>too"),
                TestGraphs.edge("a>gone"),
                TestGraphs.withRange("b", "c", "^1", "1.0.0")));
        ServiceGraph updated = TestGraphs.of(List.of(
                TestGraphs.edge("a>b"),
                TestGraphs.edge("a>same"),
                TestGraphs.edge("same>too"),
                TestGraphs.edge("b?new"),
                TestGraphs.withRange("b", "c", "^1", "1.1.0")));
        assertThat(ServiceGraphDiff.between(old, updated).tree().replace(", used", ""))
                .isEqualTo("""
                a
                +- b
                |  +- changed: c 1.0.0 [required ^1] -> c 1.1.0 [required ^1]
                |  \\- added: new [optional]
                \\- removed: gone [required]""");
        assertThat(ServiceGraphDiff.between(updated, updated).isEmpty()).isTrue();
    }

    @Test
    void aRenamedRootKeepsItsBranches() {
        assertThat(ServiceGraphDiff.between(
                                TestGraphs.of("a>b").reachableFrom(List.of("a")),
                                TestGraphs.of("z>b z>c").reachableFrom(List.of("z")))
                        .edgeChanges())
                .extracting(ServiceGraphDiff.EdgeChange::to)
                .containsExactly("c");
    }

    @Test
    void namesStayTextInEveryForm() {
        String name = "x\"]; <b>`#&\\\n%%\u001b";
        ServiceGraph graph = TestGraphs.of(List.of(TestGraphs.withRange("end", name, "a|\"b", "1.0.0")));
        assertThat(GraphDiagramFormats.mermaid(graph).lines().skip(1).limit(3))
                .allMatch(line -> line.matches(" {2}n\\d(\\[| -->\\|)\"([a-z0-9 ,]|#\\d+;)+\"(]|\\| n1)"));
        assertThat(GraphDiagramFormats.dot(graph).lines())
                .hasSize(7)
                .contains("  n1 [label=\"x\\\"]; <b>`#&amp;\\\\\\\\n%%\\\\u001b\"];");
        assertThat(ServiceGraphText.tree(graph)).hasLineCount(2).doesNotContain("\u001b");
        assertThat(ServiceGraphJson.of(graph).at("/nodes/1/name").asText()).isEqualTo(name);
    }
}
