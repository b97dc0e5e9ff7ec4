package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.HashMap;
import java.util.Map;

/**
 * Checks that each interface has the fields that its type requires, and that health and metrics refer to a suitable
 * interface.
 */
record ManifestInterfaceLintRules(ServiceManifest manifest, ManifestFindingCollector collector) {
    void check() {
        Map<Integer, ServiceManifest.Interface> byPort = new HashMap<>();
        for (ServiceManifest.Interface iface : manifest.interfaces()) {
            checkPort(iface, byPort);
            if (!iface.type().equals("http") && iface.contract().isEmpty()) {
                collector.add(
                        ManifestLintRule.MISSING_CONTRACT,
                        iface.node(),
                        describe(iface) + " has no contract. Name the file that describes it.");
            }
        }
        manifest.runtime().flatMap(ServiceManifest.Runtime::health).ifPresent(this::checkProbe);
        manifest.runtime().flatMap(ServiceManifest.Runtime::metrics).ifPresent(this::checkProbe);
    }

    private void checkPort(ServiceManifest.Interface iface, Map<Integer, ServiceManifest.Interface> byPort) {
        SpecNode port = iface.node().get("port");
        if (iface.type().equals("event")) {
            iface.port()
                    .ifPresent(number -> collector.add(
                            ManifestLintRule.IGNORED_FIELD, port, describe(iface) + " listens on no port. Remove it."));
        } else if (iface.port().isEmpty()) {
            collector.add(
                    ManifestLintRule.MISSING_PORT,
                    iface.node(),
                    describe(iface) + " has no port. Add the one that it listens on.");
        } else {
            ServiceManifest.Interface first = byPort.putIfAbsent(iface.port().getAsInt(), iface);
            if (first != null
                    && !(first.type().equals(iface.type()) && first.visibility().equals(iface.visibility()))) {
                collector.add(
                        ManifestLintRule.SHARED_PORT,
                        port,
                        describe(iface) + " has the port of \"" + first.name() + "\", which is " + first.visibility()
                                + " " + first.type() + ". Give it its own.");
            }
        }
    }

    private void checkProbe(ServiceManifest.Probe probe) {
        SpecNode node = probe.node();
        ServiceManifest.Interface iface =
                manifest.interfaceNamed(probe.interfaceName()).orElse(null);
        if (iface == null) {
            collector.add(
                    ManifestLintRule.INVALID_PROBE,
                    node.get("interface"),
                    "There is no interface \"" + probe.interfaceName() + "\" for " + node.key() + "."
                            + NameSuggestions.hint(
                                    probe.interfaceName(),
                                    manifest.interfaces().stream()
                                            .map(ServiceManifest.Interface::name)
                                            .toList())
                            + " Name one that is listed under interfaces.");
        } else if (iface.type().equals("event")) {
            collector.add(
                    ManifestLintRule.INVALID_PROBE,
                    node.get("interface"),
                    describe(iface) + " cannot be asked for " + node.key() + ". Name an http or grpc one.");
        } else if (iface.type().equals("http") && probe.path().isEmpty()) {
            collector.add(
                    ManifestLintRule.INVALID_PROBE,
                    node,
                    "Over http, " + node.key() + " needs a path. Add one, such as /" + node.key() + ".");
        } else if (iface.type().equals("grpc") && probe.path().isPresent()) {
            collector.add(
                    ManifestLintRule.IGNORED_FIELD,
                    node.get("path"),
                    describe(iface) + " has no paths. Remove this one.");
        }
    }

    private static String describe(ServiceManifest.Interface iface) {
        return "The " + iface.type() + " interface \"" + iface.name() + "\"";
    }
}
