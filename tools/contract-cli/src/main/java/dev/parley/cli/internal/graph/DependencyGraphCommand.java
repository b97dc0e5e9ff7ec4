package dev.parley.cli.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.GraphDiagramFormats;
import dev.parley.analysis.internal.graph.GraphProblem;
import dev.parley.analysis.internal.graph.GraphProblemFinder;
import dev.parley.analysis.internal.graph.ServiceGraph;
import dev.parley.analysis.internal.graph.ServiceGraphDiff;
import dev.parley.analysis.internal.graph.ServiceGraphJson;
import dev.parley.analysis.internal.graph.ServiceGraphText;
import dev.parley.analysis.internal.graph.StoreGraphBuilder;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.graph.ManifestFinder;
import dev.parley.manifest.internal.graph.ManifestGraphBuilder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley graph}. */
@Command(
        name = "graph",
        description = {
            "Show who depends on whom, by manifests and by fixtures.",
            "The exit status is 1 if a required dependency is unresolved, in conflict or in a cycle."
        },
        footer = {
            "  parley graph",
            "  parley graph --environment production --blast-radius castle-service",
            "  parley graph services/ --format mermaid",
            "  parley graph pacto.yaml --diff lending-service@1.1.0"
        })
public final class DependencyGraphCommand extends AbstractCommand {
    enum Format {
        TREE,
        JSON,
        MERMAID,
        DOT
    }

    enum EdgeFilter {
        DEPENDENCIES,
        REFERENCES
    }

    @Parameters(
            paramLabel = "SOURCE",
            description = "A manifest, a folder with some, or a published SERVICE@VERSION. Default: the whole store.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--environment",
            paramLabel = "NAME",
            description = "Take from the store what is live there. Default: the newest versions, and today's fixtures.")
    private @Nullable String environment;

    @Option(
            names = "--service",
            paramLabel = "NAME",
            description = "Show only this service and its direct and indirect dependencies.")
    private @Nullable String service;

    @Option(names = "--blast-radius", paramLabel = "NAME", description = "Show who its failure or change affects.")
    private @Nullable String blastRadiusService;

    @Option(
            names = "--only",
            paramLabel = "KIND",
            description = "dependencies, or references (to policies and configurations).")
    private @Nullable EdgeFilter edgeFilter;

    @Option(names = "--diff", paramLabel = "SOURCE", description = "Show only what has changed since this source.")
    private List<String> oldSources = new ArrayList<>();

    @Option(
            names = "--diff-environment",
            paramLabel = "NAME",
            description = "Show only what differs from the graph in this environment.")
    private @Nullable String oldEnvironment;

    @Option(names = "--format", paramLabel = "FORMAT", description = "tree (the default), json, mermaid or dot.")
    private Format format = Format.TREE;

    @Option(names = "--strict", description = "Exit with 1 on a warning too, or on any difference.")
    private boolean isStrict;

    @Override
    public Integer call() {
        boolean isDiff = !oldSources.isEmpty() || oldEnvironment != null;
        boolean isDiagram = format == Format.MERMAID || format == Format.DOT;
        rejectIf(isDiagram && isJson(), "Give either --json or --format, not both.");
        if (isDiff && (isDiagram || blastRadiusService != null)) {
            throw new ParleyException("A difference is a tree or JSON of the changed branches. Leave out "
                    + (isDiagram ? "--format." : "--blast-radius."));
        }
        Store store = store();
        ServiceGraph graph = loadGraph(sources, store, environment);
        if (isDiff) {
            ServiceGraph old = loadGraph(
                    oldSources.isEmpty() ? sources : oldSources,
                    store,
                    oldEnvironment == null ? environment : oldEnvironment);
            return printDiff(ServiceGraphDiff.between(old, graph), graph);
        }
        if (blastRadiusService != null) {
            String name = blastRadiusService;
            print(
                    BlastRadius.subgraph(graph, name),
                    () -> ServiceGraphText.blastRadius(graph, name),
                    () -> ServiceGraphJson.blastRadius(graph, name));
            return ExitCode.SUCCESS;
        }
        return printGraph(graph, store);
    }

    private ServiceGraph loadGraph(List<String> from, Store store, @Nullable String environmentName) {
        ServiceGraph graph = read(from, store, Optional.ofNullable(environmentName));
        if (edgeFilter != null) {
            graph = graph.filterEdges(edge -> edge.isDependency() == (edgeFilter == EdgeFilter.DEPENDENCIES));
        }
        List<String> starts = service == null ? graph.roots() : List.of(service);
        return starts.isEmpty() ? graph : graph.reachableFrom(starts);
    }

    /** Each source is a path or a published {@code service@version}. Without any, it reads the whole store. */
    private static ServiceGraph read(List<String> sources, Store store, Optional<String> environment) {
        if (sources.isEmpty()) {
            return StoreGraphBuilder.of(store, environment);
        }
        List<ServiceManifest> manifests = new ArrayList<>();
        List<PublishedVersion> versions = new ArrayList<>();
        for (String source : sources) {
            if (new File(source).exists()) {
                manifests.addAll(ManifestFinder.findAll(Path.of(source)));
            } else if (source.indexOf('@') > 0) {
                versions.add(new VersionRepository(store).get(Text.before(source, '@'), Text.after(source, '@')));
            } else {
                throw new ParleyException(
                        "There is no file or folder \"" + source
                                + "\". Name a manifest, a folder or SERVICE@VERSION; for a service of the store, use --service.");
            }
        }
        return ManifestGraphBuilder.build(manifests, versions, store, environment, ManifestReferenceResolver.FOLDERS);
    }

    private int printGraph(ServiceGraph graph, Store store) {
        List<GraphProblem> problems = GraphProblemFinder.find(graph);
        Supplier<String> tree = () -> ServiceGraphText.tree(graph) + "\n\n" + ServiceGraphText.report(graph, problems);
        print(graph, graph.nodes().isEmpty() ? () -> emptyGraphMessage(store) : tree, () -> ServiceGraphJson.of(graph));
        if (!problems.isEmpty() && (format == Format.MERMAID || format == Format.DOT)) {
            console.printToStderr(ServiceGraphText.report(graph, problems));
        }
        return ExitCode.of(problems.stream().noneMatch(problem -> isStrict || problem.isError()));
    }

    private String emptyGraphMessage(Store store) {
        return environment != null
                ? "Nothing is live in " + environment + ". See `parley record-deployment`."
                : store.location()
                        + " has no fixture and no published version. Run a consumer's tests, or name a manifest: `parley graph .`";
    }

    private int printDiff(ServiceGraphDiff diff, ServiceGraph current) {
        String count = Text.count(diff.edgeChanges().size(), "change");
        print(
                current,
                () -> diff.isEmpty() ? "No dependency or reference has changed." : diff.tree() + "\n\n" + count + ".",
                () -> Json.object().set("changes", diff.json()));
        List<GraphProblem> errors = GraphProblemFinder.find(current).stream()
                .filter(GraphProblem::isError)
                .toList();
        if (!errors.isEmpty()) {
            console.printToStderr(ServiceGraphText.report(current, errors));
        }
        return ExitCode.of(errors.isEmpty() && (!isStrict || diff.isEmpty()));
    }

    private void print(ServiceGraph drawn, Supplier<String> tree, Supplier<JsonNode> json) {
        switch (isJson() ? Format.JSON : format) {
            case TREE -> console.print(tree.get());
            case JSON -> console.print(json.get());
            case MERMAID -> console.print(GraphDiagramFormats.mermaid(drawn));
            case DOT -> console.print(GraphDiagramFormats.dot(drawn));
        }
    }
}
