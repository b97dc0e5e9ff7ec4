package dev.parley.manifest.internal;

import dev.parley.internal.document.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Converts the sections of a manifest to records. */
final class Sections {
    private Sections() {}

    static Manifest.Service service(Node node) {
        Node owner = node.get("owner");
        Optional<String> who = text(node, "owner")
                .or(() -> text(owner, "team"))
                .or(() -> text(owner, "dri"))
                .or(() -> owner.get("contacts").items().stream()
                        .map(contact -> contact.text("value"))
                        .findFirst());
        return new Manifest.Service(node.text("name"), node.text("version"), who, text(node.get("image"), "ref"), node);
    }

    static Manifest.Interface anInterface(Node node) {
        return new Manifest.Interface(
                node.text("name"),
                node.text("type"),
                number(node, "port"),
                text(node, "visibility").orElse("internal"),
                text(node, "contract"),
                node);
    }

    static List<Manifest.SchemaSource> sources(Node lone, Node list) {
        List<Node> nodes = lone.exists() ? List.of(lone) : list.items();
        return nodes.stream()
                .map(node -> new Manifest.SchemaSource(
                        text(node, "name")
                                .orElse(
                                        nodes.size() == 1
                                                ? "default"
                                                : text(node, "schema").orElse(node.text("ref"))),
                        text(node, "schema"),
                        text(node, "ref").map(ref -> new Reference(ref, node.get("ref"))),
                        node))
                .toList();
    }

    static Manifest.Dependency dependency(Node node) {
        Reference ref = new Reference(node.text("ref"), node.get("ref"));
        return new Manifest.Dependency(
                text(node, "name").orElseGet(ref::name), ref, node.flag("required"), node.text("compatibility"), node);
    }

    static Manifest.Runtime runtime(Node node) {
        Node state = node.get("state");
        Node persistence = state.get("persistence");
        return new Manifest.Runtime(
                node.text("workload"),
                new Manifest.State(
                        state.text("type"),
                        persistence.text("scope"),
                        persistence.text("durability"),
                        state.text("dataCriticality"),
                        state),
                text(node.get("lifecycle"), "upgradeStrategy"),
                number(node.get("lifecycle"), "gracefulShutdownSeconds"),
                probe(node.get("health")),
                probe(node.get("metrics")),
                node);
    }

    static Manifest.Scaling scaling(Node node) {
        int replicas = number(node, "replicas").orElse(0);
        return new Manifest.Scaling(
                number(node, "min").orElse(replicas), number(node, "max").orElse(replicas), node);
    }

    private static Optional<Manifest.Probe> probe(Node node) {
        return text(node, "interface")
                .map(name -> new Manifest.Probe(name, text(node, "path"), number(node, "initialDelaySeconds"), node));
    }

    private static Optional<String> text(Node node, String name) {
        return Optional.of(node.text(name)).filter(text -> !text.isEmpty());
    }

    private static OptionalInt number(Node node, String name) {
        return node.has(name) ? OptionalInt.of(node.get(name).value().asInt()) : OptionalInt.empty();
    }
}
