package dev.parley.bench.speed;

import dev.parley.analysis.internal.graph.GraphProblemFinder;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceGraphText;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import dev.parley.manifest.internal.stored.PublishableManifest;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * Builds, checks and prints a graph in a warm JVM, so that start-up time does not hide how the time grows. The services
 * form a ring and each requires the next three, so the graph is one long cycle with many shared dependencies.
 */
final class GraphBenchmarks {
    private static final int FEW = 100;
    private static final int MANY = 1_000;
    private static final int DEPENDENCIES = 3;

    private GraphBenchmarks() {}

    static List<SpeedTableRow> all(BenchHarness bench) throws Exception {
        Path few = fill(bench, FEW);
        Path many = fill(bench, MANY);
        Store empty = new FolderStore(bench.scratch().resolve("no-store"));
        return List.of(
                row(
                        "from folders",
                        few,
                        many,
                        root -> ManifestGraphBuilder.build(
                                List.of(ServiceManifest.read(root.resolve("s0"))),
                                List.of(),
                                empty,
                                Optional.empty(),
                                ManifestReferenceResolver.FOLDERS)),
                row(
                        "from a folder store",
                        few,
                        many,
                        root -> StoreGraphBuilder.of(new FolderStore(root.resolve("contracts")), Optional.empty())));
    }

    private static SpeedTableRow row(String source, Path few, Path many, Function<Path, ServiceGraph> resolve)
            throws Exception {
        List<Callable<Double>> both = List.of(() -> millis(many, MANY, resolve), () -> millis(few, FEW, resolve));
        BenchHarness.medians(10, both);
        double[] times = BenchHarness.medians(15, both);
        return SpeedTableRow.atMost(11, "Graph of 1,000 services, " + source, times[0], "100", times[1], "ms");
    }

    /** The small graph is built ten times, so that a pause of the machine is equally likely for both sizes. */
    private static double millis(Path root, int count, Function<Path, ServiceGraph> resolve) {
        int times = MANY / count;
        long start = System.nanoTime();
        for (int i = 0; i < times; i++) {
            ServiceGraph graph = resolve.apply(root);
            String text = ServiceGraphText.tree(graph) + ServiceGraphText.report(graph, GraphProblemFinder.find(graph));
            if (!text.contains(count + " services, " + count * DEPENDENCIES + " edges, 1 error")) {
                throw new IllegalStateException("The graph of " + root + " is not the one that was written.");
            }
        }
        return (System.nanoTime() - start) / 1e6 / times;
    }

    private static Path fill(BenchHarness bench, int count) throws IOException {
        Path root = bench.scratch().resolve("graph-" + count);
        for (int n = 0; n < count; n++) {
            StringBuilder text = new StringBuilder(
                    "pactoVersion: '1.0'\nservice: {name: s" + n + ", version: 1.2.0}\ndependencies:\n");
            for (int step = 1; step <= DEPENDENCIES; step++) {
                text.append("  - {ref: ../s" + (n + step) % count + ", required: true, compatibility: ^1.1.0}\n");
            }
            Files.writeString(Files.createDirectories(root.resolve("s" + n)).resolve("pacto.yaml"), text);
        }
        Store store = new FolderStore(root.resolve("contracts"));
        for (int n = 0; n < count; n++) {
            PublishableManifest publishable =
                    PublishableManifest.of(ServiceManifest.read(root.resolve("s" + n)), store);
            new VersionPublisher(
                            "s" + n,
                            "1.2.0",
                            Map.of(),
                            List.of(),
                            Map.of(),
                            List.of(),
                            Optional.of(publishable.newManifest()),
                            Instant.now())
                    .publishTo(store);
        }
        return root;
    }
}
