package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Nearest;
import dev.parley.manifest.internal.Manifest;
import java.util.HashMap;
import java.util.Map;

/**
 * Checks that each interface has the fields that its type requires, and that health and metrics refer to a suitable
 * interface.
 */
record InterfaceRules(Manifest manifest, Report report) {
    void check() {
        Map<Integer, Manifest.Interface> byPort = new HashMap<>();
        for (Manifest.Interface way : manifest.interfaces()) {
            checkPort(way, byPort);
            if (!way.type().equals("http") && way.contract().isEmpty()) {
                report.add(
                        ManifestRule.MISSING_CONTRACT,
                        way.node(),
                        named(way) + " has no contract. Name the file that describes it.");
            }
        }
        manifest.runtime().flatMap(Manifest.Runtime::health).ifPresent(this::checkProbe);
        manifest.runtime().flatMap(Manifest.Runtime::metrics).ifPresent(this::checkProbe);
    }

    private void checkPort(Manifest.Interface way, Map<Integer, Manifest.Interface> byPort) {
        Node port = way.node().get("port");
        if (way.type().equals("event")) {
            way.port()
                    .ifPresent(number -> report.add(
                            ManifestRule.IGNORED_FIELD, port, named(way) + " listens on no port. Remove it."));
        } else if (way.port().isEmpty()) {
            report.add(
                    ManifestRule.MISSING_PORT,
                    way.node(),
                    named(way) + " has no port. Add the one that it listens on.");
        } else {
            Manifest.Interface first = byPort.putIfAbsent(way.port().getAsInt(), way);
            if (first != null
                    && !(first.type().equals(way.type()) && first.visibility().equals(way.visibility()))) {
                report.add(
                        ManifestRule.SHARED_PORT,
                        port,
                        named(way) + " has the port of \"" + first.name() + "\", which is " + first.visibility() + " "
                                + first.type() + ". Give it its own.");
            }
        }
    }

    private void checkProbe(Manifest.Probe probe) {
        Node node = probe.node();
        Manifest.Interface way = manifest.interfaceNamed(probe.interfaceName()).orElse(null);
        if (way == null) {
            report.add(
                    ManifestRule.INVALID_PROBE,
                    node.get("interface"),
                    "There is no interface \"" + probe.interfaceName() + "\" for " + node.key() + "."
                            + Nearest.hint(
                                    probe.interfaceName(),
                                    manifest.interfaces().stream()
                                            .map(Manifest.Interface::name)
                                            .toList())
                            + " Name one that is listed under interfaces.");
        } else if (way.type().equals("event")) {
            report.add(
                    ManifestRule.INVALID_PROBE,
                    node.get("interface"),
                    named(way) + " cannot be asked for " + node.key() + ". Name an http or grpc one.");
        } else if (way.type().equals("http") && probe.path().isEmpty()) {
            report.add(
                    ManifestRule.INVALID_PROBE,
                    node,
                    "Over http, " + node.key() + " needs a path. Add one, such as /" + node.key() + ".");
        } else if (way.type().equals("grpc") && probe.path().isPresent()) {
            report.add(ManifestRule.IGNORED_FIELD, node.get("path"), named(way) + " has no paths. Remove this one.");
        }
    }

    private static String named(Manifest.Interface way) {
        return "The " + way.type() + " interface \"" + way.name() + "\"";
    }
}
