package dev.parley.manifest.internal;

import dev.parley.internal.document.SpecNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Converts the sections of a manifest to records. */
final class ManifestSectionParser {
    private ManifestSectionParser() {}

    static ServiceManifest.Service parseService(SpecNode node) {
        SpecNode owner = node.get("owner");
        Optional<String> ownerName = text(node, "owner")
                .or(() -> text(owner, "team"))
                .or(() -> text(owner, "dri"))
                .or(() -> owner.get("contacts").items().stream()
                        .map(contact -> contact.text("value"))
                        .findFirst());
        return new ServiceManifest.Service(
                node.text("name"), node.text("version"), ownerName, text(node.get("image"), "ref"), node);
    }

    static ServiceManifest.Interface parseInterface(SpecNode node) {
        return new ServiceManifest.Interface(
                node.text("name"),
                node.text("type"),
                number(node, "port"),
                text(node, "visibility").orElse("internal"),
                text(node, "contract"),
                node);
    }

    static List<ServiceManifest.SchemaSource> parseSchemaSources(SpecNode single, SpecNode list) {
        List<SpecNode> nodes = single.exists() ? List.of(single) : list.items();
        return nodes.stream()
                .map(node -> new ServiceManifest.SchemaSource(
                        text(node, "name")
                                .orElse(
                                        nodes.size() == 1
                                                ? "default"
                                                : text(node, "schema").orElse(node.text("ref"))),
                        text(node, "schema"),
                        text(node, "ref").map(ref -> new BundleReference(ref, node.get("ref"))),
                        node))
                .toList();
    }

    static ServiceManifest.Dependency parseDependency(SpecNode node) {
        BundleReference ref = new BundleReference(node.text("ref"), node.get("ref"));
        return new ServiceManifest.Dependency(
                text(node, "name").orElseGet(ref::name), ref, node.flag("required"), node.text("compatibility"), node);
    }

    static ServiceManifest.Runtime parseRuntime(SpecNode node) {
        SpecNode state = node.get("state");
        SpecNode persistence = state.get("persistence");
        return new ServiceManifest.Runtime(
                node.text("workload"),
                new ServiceManifest.State(
                        state.text("type"),
                        persistence.text("scope"),
                        persistence.text("durability"),
                        state.text("dataCriticality"),
                        state),
                text(node.get("lifecycle"), "upgradeStrategy"),
                number(node.get("lifecycle"), "gracefulShutdownSeconds"),
                parseProbe(node.get("health")),
                parseProbe(node.get("metrics")),
                node);
    }

    static ServiceManifest.Scaling parseScaling(SpecNode node) {
        int replicas = number(node, "replicas").orElse(0);
        return new ServiceManifest.Scaling(
                number(node, "min").orElse(replicas), number(node, "max").orElse(replicas), node);
    }

    private static Optional<ServiceManifest.Probe> parseProbe(SpecNode node) {
        return text(node, "interface")
                .map(name ->
                        new ServiceManifest.Probe(name, text(node, "path"), number(node, "initialDelaySeconds"), node));
    }

    private static Optional<String> text(SpecNode node, String name) {
        return Optional.of(node.text(name)).filter(text -> !text.isEmpty());
    }

    private static OptionalInt number(SpecNode node, String name) {
        return node.has(name) ? OptionalInt.of(node.get(name).value().asInt()) : OptionalInt.empty();
    }
}
