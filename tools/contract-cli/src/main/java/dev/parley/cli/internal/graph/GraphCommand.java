package dev.parley.cli.internal.graph;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.BlastRadius;
import dev.parley.analysis.internal.graph.Diagrams;
import dev.parley.analysis.internal.graph.Graph;
import dev.parley.analysis.internal.graph.GraphDiff;
import dev.parley.analysis.internal.graph.GraphJson;
import dev.parley.analysis.internal.graph.GraphText;
import dev.parley.analysis.internal.graph.Problem;
import dev.parley.analysis.internal.graph.Problems;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code parley graph}. */
@Command(
        name = "graph",
        sortOptions = false,
        description = {
            "Show who depends on whom, by manifests and by fixtures.",
            "The exit status is 1 if a required dependency is unresolved, in conflict or in a cycle."
        },
        footer = {
            "%nExamples:",
            "  parley graph",
            "  parley graph --environment production --blast-radius castle-service",
            "  parley graph services/ --format mermaid",
            "  parley graph pacto.yaml --diff lending-service@1.1.0"
        })
public final class GraphCommand implements Callable<Integer> {
    private final Terminal terminal;

    enum Format {
        TREE,
        JSON,
        MERMAID,
        DOT
    }

    enum Only {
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

    @Option(names = "--service", paramLabel = "NAME", description = "Show only this service and its direct and indirect dependencies.")
    private @Nullable String service;

    @Option(
            names = "--blast-radius",
            paramLabel = "NAME",
            description = "Show who is affected when this service fails or changes.")
    private @Nullable String cause;

    @Option(
            names = "--only",
            paramLabel = "KIND",
            description = "dependencies, or references (to policies and configurations).")
    private @Nullable Only only;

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

    @Mixin
    private CommonOptions options = new CommonOptions();

    public GraphCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean isDiff = !oldSources.isEmpty() || oldEnvironment != null;
        boolean isDiagram = format == Format.MERMAID || format == Format.DOT;
        if (isDiagram && options.json()) {
            throw new ParleyException("Give either --json or --format, not both.");
        }
        if (isDiff && (isDiagram || cause != null)) {
            throw new ParleyException("A difference is a tree or JSON of the changed branches. Leave out "
                    + (isDiagram ? "--format." : "--blast-radius."));
        }
        Store store = StoreFactory.open(options.settings());
        Graph graph = graph(sources, store, environment);
        if (isDiff) {
            Graph old = graph(
                    oldSources.isEmpty() ? sources : oldSources,
                    store,
                    oldEnvironment == null ? environment : oldEnvironment);
            return difference(GraphDiff.between(old, graph), graph);
        }
        if (cause != null) {
            String name = cause;
            print(
                    BlastRadius.graph(graph, name),
                    () -> GraphText.blastRadius(graph, name),
                    () -> GraphJson.blastRadius(graph, name));
            return Exit.FINE;
        }
        return whole(graph, store);
    }

    private Graph graph(List<String> from, Store store, @Nullable String where) {
        Graph graph = GraphSources.read(from, store, Optional.ofNullable(where));
        if (only != null) {
            graph = graph.withOnly(edge -> edge.isDependency() == (only == Only.DEPENDENCIES));
        }
        List<String> starts = service == null ? graph.roots() : List.of(service);
        return starts.isEmpty() ? graph : graph.reachedFrom(starts);
    }

    private int whole(Graph graph, Store store) {
        List<Problem> problems = Problems.of(graph);
        print(
                graph,
                () -> graph.nodes().isEmpty()
                        ? nothing(store)
                        : GraphText.tree(graph) + "\n\n" + GraphText.report(graph, problems),
                () -> GraphJson.of(graph));
        if (!problems.isEmpty() && (format == Format.MERMAID || format == Format.DOT)) {
            terminal.tell(GraphText.report(graph, problems));
        }
        return problems.stream().anyMatch(problem -> isStrict || problem.isError()) ? Exit.FINDING : Exit.FINE;
    }

    private String nothing(Store store) {
        return environment != null
                ? "Nothing is live in " + environment + ". See `parley record-deployment`."
                : store.location()
                        + " has no fixture and no published version. Run a consumer's tests, or name a manifest: `parley graph .`";
    }

    private int difference(GraphDiff diff, Graph now) {
        if (options.json() || format == Format.JSON) {
            terminal.print(Json.object().<ObjectNode>set("changes", diff.json()));
        } else {
            terminal.print(
                    diff.isEmpty()
                            ? "No dependency or reference has changed."
                            : diff.tree() + "\n\n" + Text.count(diff.changes().size(), "change") + ".");
        }
        List<Problem> errors =
                Problems.of(now).stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            terminal.tell(GraphText.report(now, errors));
        }
        return !errors.isEmpty() || (isStrict && !diff.isEmpty()) ? Exit.FINDING : Exit.FINE;
    }

    private void print(Graph drawn, Supplier<String> tree, Supplier<JsonNode> json) {
        switch (options.json() ? Format.JSON : format) {
            case TREE -> terminal.print(tree.get());
            case JSON -> terminal.print(json.get());
            case MERMAID -> terminal.print(Diagrams.mermaid(drawn));
            case DOT -> terminal.print(Diagrams.dot(drawn));
        }
    }
}
