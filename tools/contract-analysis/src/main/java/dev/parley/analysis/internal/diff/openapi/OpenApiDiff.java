package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.time.LocalDate;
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
    private final ChangeReporter root;
    private final Map<BasePathChange, Map<Endpoint, Endpoint>> moves = new LinkedHashMap<>();

    public OpenApiDiff(OpenApiSpec old, OpenApiSpec updated, LocalDate today) {
        this.old = old;
        this.updated = updated;
        this.pairing = new OperationPairing(old, updated);
        this.deprecationDiff = new DeprecationDiff(today);
        this.root = ChangeReporter.create(updated.documents().root());
    }

    public List<DetectedChange> findChanges() {
        for (Endpoint before : old.operations()) {
            ChangeReporter reporter = root.forOperation(before);
            Endpoint after = pairing.newOperationFor(before).orElse(null);
            if (after != null) {
                reporter.runOrReportUnreadable(after.node(), () -> compare(reporter, before, after));
            } else {
                Optional<Endpoint> moved = updated.find(before.id()).filter(pairing.added()::contains);
                deprecationDiff.reportRemoved(reporter, before, moved);
            }
        }
        pairing.added()
                .forEach(added -> root.forOperation(added)
                        .reportHarmless(SpecChangeCode.OPERATION_ADDED, "The operation is new.", added.node()));
        moves.forEach(this::reportBasePaths);
        new CallbackDiff(root.when(FixtureApiUsage.NONE), old, updated)
                .compare("webhook", webhooks(old), webhooks(updated));
        reportUnreadablePaths(old);
        reportUnreadablePaths(updated);
        return root.findings();
    }

    private void compare(ChangeReporter reporter, Endpoint before, Endpoint after) {
        if (!before.id().equals(after.id()) && before.node().has("operationId")) {
            String message = "Its id is now " + after.id() + ", which renames it in generated clients and in tests.";
            reporter.reportHarmless(SpecChangeCode.OPERATION_ID_CHANGED, message, after.node());
        }
        if (!before.requestPath().equals(after.requestPath())
                || !before.servers().value().equals(after.servers().value())) {
            BasePathChange change =
                    new BasePathChange(pairing.lostBasePaths(before, after), pairing.lostBasePaths(after, before));
            moves.computeIfAbsent(change, same -> new LinkedHashMap<>()).put(before, after);
        }
        deprecationDiff.compare(reporter, before.node(), after.node());
        new ParameterDiff(reporter, deprecationDiff, before, after).run();
        new SecurityDiff(reporter.at("security"), before, after).run();
        BodyDiff.compareRequest(reporter.at("request body"), before, after);
        new ResponseDiff(reporter, before, after).run();
        CallbackDiff callbacks = new CallbackDiff(reporter.when(FixtureApiUsage.NONE), old, updated);
        callbacks.compare(
                "callback", before.node().get("callbacks"), after.node().get("callbacks"));
    }

    /** One edit of the servers is reported as one change, however many operations it moves. */
    private void reportBasePaths(BasePathChange change, Map<Endpoint, Endpoint> moved) {
        Map.Entry<Endpoint, Endpoint> first = moved.entrySet().iterator().next();
        ChangeReporter reporter = (moved.size() == 1 ? root.forOperation(first.getKey()) : root)
                .at("servers")
                .when(usage -> moved.containsKey(usage.endpoint()));
        SpecNode source = first.getValue().servers();
        String suffix = " leads to " + Text.count(moved.size(), "operation") + ".";
        if (!change.lost().isEmpty()) {
            String message = "The base path " + String.join(", ", change.lost()) + " no longer" + suffix;
            reporter.report(SpecChangeCode.BASE_PATH_REMOVED, message, source);
        }
        if (!change.gained().isEmpty()) {
            String message = "The base path " + String.join(", ", change.gained()) + " now" + suffix;
            reporter.reportHarmless(SpecChangeCode.BASE_PATH_ADDED, message, source);
        }
    }

    /** Loading a spec skips the operations behind a broken reference, so they are reported here. */
    private void reportUnreadablePaths(OpenApiSpec spec) {
        SpecNode paths = spec.documents().root().get("paths");
        root.at("paths").runOrReportUnreadable(paths, () -> {
            for (SpecNode item : paths.resolved().members()) {
                if (item.key().startsWith("/")) {
                    root.at("path " + item.key()).runOrReportUnreadable(item, () -> resolveFields(item));
                }
            }
        });
    }

    private static void resolveFields(SpecNode pathItem) {
        pathItem.resolved().members().stream()
                .filter(field -> !field.key().startsWith("x-") && !field.key().equals("description"))
                .forEach(SpecNode::resolved);
    }

    private static SpecNode webhooks(OpenApiSpec spec) {
        return spec.documents().root().get("webhooks");
    }
}
