package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Interface;
import java.util.HashMap;
import java.util.Map;

/** Checks that each interface has the fields that its type requires, and that health and metrics use a suitable one. */
record ManifestInterfaceLintRules(ServiceManifest manifest, ManifestFindingCollector collector) {
    void check() {
        Map<Integer, Interface> byPort = new HashMap<>();
        for (Interface iface : manifest.interfaces()) {
            checkPort(iface, byPort);
            if (!iface.type().equals("http") && iface.contract().isEmpty()) {
                String message = describe(iface) + " has no contract. Name the file that describes it.";
                collector.add(ManifestLintRule.MISSING_CONTRACT, iface.node(), message);
            }
        }
        manifest.runtime().flatMap(ServiceManifest.Runtime::health).ifPresent(this::checkProbe);
        manifest.runtime().flatMap(ServiceManifest.Runtime::metrics).ifPresent(this::checkProbe);
    }

    private void checkPort(Interface iface, Map<Integer, Interface> byPort) {
        SpecNode port = iface.node().get("port");
        if (iface.type().equals("event")) {
            String message = describe(iface) + " listens on no port. Remove it.";
            iface.port().ifPresent(number -> collector.add(ManifestLintRule.IGNORED_FIELD, port, message));
        } else if (iface.port().isEmpty()) {
            String message = describe(iface) + " has no port. Add the one that it listens on.";
            collector.add(ManifestLintRule.MISSING_PORT, iface.node(), message);
        } else {
            Interface first = byPort.computeIfAbsent(iface.port().getAsInt(), number -> iface);
            if (!first.type().equals(iface.type()) || !first.visibility().equals(iface.visibility())) {
                String message = describe(iface) + " has the port of \"" + first.name() + "\", which is "
                        + first.visibility() + " " + first.type() + ". Give it its own.";
                collector.add(ManifestLintRule.SHARED_PORT, port, message);
            }
        }
    }

    private void checkProbe(ServiceManifest.Probe probe) {
        SpecNode node = probe.node();
        String name = probe.interfaceName();
        Interface iface = manifest.interfaceNamed(name).orElse(null);
        if (iface == null) {
            String message = "There is no interface \"" + name + "\" for " + node.key() + "."
                    + NameSuggestions.hint(name, manifest.interfaceNames())
                    + " Name one that is listed under interfaces.";
            collector.add(ManifestLintRule.INVALID_PROBE, node.get("interface"), message);
        } else if (iface.type().equals("event")) {
            String message = describe(iface) + " cannot be asked for " + node.key() + ". Name an http or grpc one.";
            collector.add(ManifestLintRule.INVALID_PROBE, node.get("interface"), message);
        } else if (iface.type().equals("http") && probe.path().isEmpty()) {
            String message = "Over http, " + node.key() + " needs a path. Add one, such as /" + node.key() + ".";
            collector.add(ManifestLintRule.INVALID_PROBE, node, message);
        } else if (iface.type().equals("grpc") && probe.path().isPresent()) {
            String message = describe(iface) + " has no paths. Remove this one.";
            collector.add(ManifestLintRule.IGNORED_FIELD, node.get("path"), message);
        }
    }

    private static String describe(Interface iface) {
        return "The " + iface.type() + " interface \"" + iface.name() + "\"";
    }
}
