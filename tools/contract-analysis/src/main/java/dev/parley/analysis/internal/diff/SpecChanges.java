package dev.parley.analysis.internal.diff;

import dev.parley.analysis.internal.diff.schema.Prover;
import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares two whole specs. */
public final class SpecChanges {
    private record BaseChange(List<String> lost, List<String> gained) {}

    private final OpenApi old;
    private final OpenApi now;
    private final Lifecycle lifecycle;
    private final Pairing pairing;
    private final Site whole;
    private final Map<BaseChange, Map<Endpoint, Endpoint>> baseChanges = new LinkedHashMap<>();

    public SpecChanges(OpenApi old, OpenApi now, LocalDate today) {
        this.old = old;
        this.now = now;
        this.pairing = new Pairing(old, now);
        this.lifecycle = new Lifecycle(today);
        this.whole = new Site(new ArrayList<>(), new Prover(now.documents().root()), Optional.empty(), "", Use.ANY);
    }

    public List<Finding> find() {
        for (Endpoint before : old.operations()) {
            Site site = whole.in(before);
            pairing.successor(before)
                    .ifPresentOrElse(
                            after -> site.guard(after.node(), () -> compare(site, before, after)),
                            () -> lifecycle.reportRemoved(
                                    site, before, now.find(before.id()).filter(pairing.added()::contains)));
        }
        pairing.added()
                .forEach(added -> whole.in(added).note(Code.OPERATION_ADDED, "The operation is new.", added.node()));
        baseChanges.forEach(this::reportBases);
        new Callbacks(whole.when(Use.NONE), old, now).compare("webhook", webhooks(old), webhooks(now));
        reportUnreadPaths(old);
        reportUnreadPaths(now);
        return whole.findings();
    }

    private void compare(Site site, Endpoint before, Endpoint after) {
        if (!before.id().equals(after.id()) && before.node().has("operationId")) {
            site.note(
                    Code.OPERATION_ID_CHANGED,
                    "Its id is now " + after.id() + ", which renames it in generated clients and in tests.",
                    after.node());
        }
        if (!before.wirePath().equals(after.wirePath())
                || !before.servers().value().equals(after.servers().value())) {
            baseChanges
                    .computeIfAbsent(
                            new BaseChange(pairing.basesLost(before, after), pairing.basesLost(after, before)),
                            same -> new LinkedHashMap<>())
                    .put(before, after);
        }
        lifecycle.compare(site, before.node(), after.node());
        new ParameterChanges(site, lifecycle, before, after).find();
        new SecurityChanges(site.at("security"), before, after).find();
        BodyChanges.ofRequest(site.at("request body"), before, after);
        new ResponseChanges(site, before, after).find();
        new Callbacks(site.when(Use.NONE), old, now)
                .compare(
                        "callback", before.node().get("callbacks"), after.node().get("callbacks"));
    }

    /** One edit of the servers is reported as one change, however many operations it moves. */
    private void reportBases(BaseChange change, Map<Endpoint, Endpoint> moved) {
        Map.Entry<Endpoint, Endpoint> first = moved.entrySet().iterator().next();
        Site site = (moved.size() == 1 ? whole.in(first.getKey()) : whole)
                .at("servers")
                .when(use -> moved.containsKey(use.endpoint()));
        Node source = first.getValue().servers();
        String operations = Text.count(moved.size(), "operation");
        if (!change.lost().isEmpty()) {
            site.report(
                    Code.BASE_PATH_REMOVED,
                    "The base path " + String.join(", ", change.lost()) + " no longer leads to " + operations + ".",
                    source);
        }
        if (!change.gained().isEmpty()) {
            site.note(
                    Code.BASE_PATH_ADDED,
                    "The base path " + String.join(", ", change.gained()) + " now leads to " + operations + ".",
                    source);
        }
    }

    /** Loading a spec skips the operations behind a broken reference, so they are reported here. */
    private void reportUnreadPaths(OpenApi spec) {
        Node paths = spec.documents().root().get("paths");
        whole.at("paths")
                .guard(
                        paths,
                        () -> paths.resolved().members().stream()
                                .filter(item -> item.key().startsWith("/"))
                                .forEach(item -> whole.at("path " + item.key())
                                        .guard(
                                                item,
                                                () -> item.resolved().members().stream()
                                                        .filter(field -> !field.key()
                                                                        .startsWith("x-")
                                                                && !field.key().equals("description"))
                                                        .forEach(Node::resolved))));
    }

    private static Node webhooks(OpenApi spec) {
        return spec.documents().root().get("webhooks");
    }
}
