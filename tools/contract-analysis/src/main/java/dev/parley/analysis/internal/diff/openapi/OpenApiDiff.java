package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.analysis.internal.diff.schema.SchemaSubsetProver;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares two whole specs. */
public final class OpenApiDiff {
    private record BasePathChange(List<String> lost, List<String> gained) {}

    private final OpenApiSpec old;
    private final OpenApiSpec updated;
    private final DeprecationDiff deprecationDiff;
    private final OperationPairing pairing;
    private final ChangeReporter rootReporter;
    private final Map<BasePathChange, Map<Endpoint, Endpoint>> basePathChanges = new LinkedHashMap<>();

    public OpenApiDiff(OpenApiSpec old, OpenApiSpec updated, LocalDate today) {
        this.old = old;
        this.updated = updated;
        this.pairing = new OperationPairing(old, updated);
        this.deprecationDiff = new DeprecationDiff(today);
        this.rootReporter = new ChangeReporter(
                new ArrayList<>(),
                new SchemaSubsetProver(updated.documents().root()),
                Optional.empty(),
                "",
                FixtureApiUsage.ANY);
    }

    public List<DetectedChange> findChanges() {
        for (Endpoint before : old.operations()) {
            ChangeReporter reporter = rootReporter.forOperation(before);
            pairing.newOperationFor(before)
                    .ifPresentOrElse(
                            after -> reporter.runOrReportUnreadable(
                                    after.node(), () -> compare(reporter, before, after)),
                            () -> deprecationDiff.reportRemoved(
                                    reporter, before, updated.find(before.id()).filter(pairing.added()::contains)));
        }
        pairing.added()
                .forEach(added -> rootReporter
                        .forOperation(added)
                        .reportHarmless(SpecChangeCode.OPERATION_ADDED, "The operation is new.", added.node()));
        basePathChanges.forEach(this::reportBasePaths);
        new CallbackDiff(rootReporter.when(FixtureApiUsage.NONE), old, updated)
                .compare("webhook", webhooks(old), webhooks(updated));
        reportUnreadablePaths(old);
        reportUnreadablePaths(updated);
        return rootReporter.findings();
    }

    private void compare(ChangeReporter reporter, Endpoint before, Endpoint after) {
        if (!before.id().equals(after.id()) && before.node().has("operationId")) {
            reporter.reportHarmless(
                    SpecChangeCode.OPERATION_ID_CHANGED,
                    "Its id is now " + after.id() + ", which renames it in generated clients and in tests.",
                    after.node());
        }
        if (!before.requestPath().equals(after.requestPath())
                || !before.servers().value().equals(after.servers().value())) {
            basePathChanges
                    .computeIfAbsent(
                            new BasePathChange(
                                    pairing.lostBasePaths(before, after), pairing.lostBasePaths(after, before)),
                            same -> new LinkedHashMap<>())
                    .put(before, after);
        }
        deprecationDiff.compare(reporter, before.node(), after.node());
        new ParameterDiff(reporter, deprecationDiff, before, after).run();
        new SecurityDiff(reporter.at("security"), before, after).run();
        BodyDiff.compareRequest(reporter.at("request body"), before, after);
        new ResponseDiff(reporter, before, after).run();
        new CallbackDiff(reporter.when(FixtureApiUsage.NONE), old, updated)
                .compare(
                        "callback", before.node().get("callbacks"), after.node().get("callbacks"));
    }

    /** One edit of the servers is reported as one change, however many operations it moves. */
    private void reportBasePaths(BasePathChange change, Map<Endpoint, Endpoint> moved) {
        Map.Entry<Endpoint, Endpoint> first = moved.entrySet().iterator().next();
        ChangeReporter reporter = (moved.size() == 1 ? rootReporter.forOperation(first.getKey()) : rootReporter)
                .at("servers")
                .when(usage -> moved.containsKey(usage.endpoint()));
        SpecNode source = first.getValue().servers();
        String operations = Text.count(moved.size(), "operation");
        if (!change.lost().isEmpty()) {
            reporter.report(
                    SpecChangeCode.BASE_PATH_REMOVED,
                    "The base path " + String.join(", ", change.lost()) + " no longer leads to " + operations + ".",
                    source);
        }
        if (!change.gained().isEmpty()) {
            reporter.reportHarmless(
                    SpecChangeCode.BASE_PATH_ADDED,
                    "The base path " + String.join(", ", change.gained()) + " now leads to " + operations + ".",
                    source);
        }
    }

    /** Loading a spec skips the operations behind a broken reference, so they are reported here. */
    private void reportUnreadablePaths(OpenApiSpec spec) {
        SpecNode paths = spec.documents().root().get("paths");
        rootReporter
                .at("paths")
                .runOrReportUnreadable(
                        paths,
                        () -> paths.resolved().members().stream()
                                .filter(item -> item.key().startsWith("/"))
                                .forEach(item -> rootReporter
                                        .at("path " + item.key())
                                        .runOrReportUnreadable(
                                                item,
                                                () -> item.resolved().members().stream()
                                                        .filter(field -> !field.key()
                                                                        .startsWith("x-")
                                                                && !field.key().equals("description"))
                                                        .forEach(SpecNode::resolved))));
    }

    private static SpecNode webhooks(OpenApiSpec spec) {
        return spec.documents().root().get("webhooks");
    }
}
