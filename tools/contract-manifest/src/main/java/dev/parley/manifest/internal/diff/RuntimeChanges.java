package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.Manifest;
import java.util.List;

/** Compares the {@code runtime} and {@code scaling} sections of two manifests. */
record RuntimeChanges(ChangeList list) {
    void find(Manifest before, Manifest after) {
        Node old = before.root().get("runtime");
        Node now = after.root().get("runtime");
        if (old.exists() && now.exists()) {
            compareRuntime(old, now);
        } else if (old.exists()) {
            list.add(
                    ManifestCode.RUNTIME_REMOVED, "runtime", "The workload and the state are no longer declared.", old);
        } else if (now.exists()) {
            list.add(ManifestCode.RUNTIME_ADDED, "runtime", "The workload and the state are now declared.", now);
        }
        compareScaling(before, after);
    }

    private void compareRuntime(Node old, Node now) {
        compare(ManifestCode.WORKLOAD_CHANGED, old, now, "workload");
        compare(ManifestCode.STATE_CHANGED, old, now, "state.type");
        compare(ManifestCode.PERSISTENCE_CHANGED, old, now, "state.persistence");
        compare(ManifestCode.CRITICALITY_CHANGED, old, now, "state.dataCriticality");
        compare(
                old.get("lifecycle").has("upgradeStrategy")
                        ? ManifestCode.UPGRADE_STRATEGY_CHANGED
                        : ManifestCode.UPGRADE_STRATEGY_ADDED,
                old,
                now,
                "lifecycle.upgradeStrategy");
        compare(ManifestCode.TIMING_CHANGED, old, now, "lifecycle.gracefulShutdownSeconds");
        for (String probe : List.of("health", "metrics")) {
            if (old.has(probe) && now.has(probe)) {
                compare(ManifestCode.PROBE_CHANGED, old, now, probe + ".interface");
                compare(ManifestCode.PROBE_CHANGED, old, now, probe + ".path");
                compare(ManifestCode.TIMING_CHANGED, old, now, probe + ".initialDelaySeconds");
            } else {
                compare(old.has(probe) ? ManifestCode.PROBE_CHANGED : ManifestCode.PROBE_ADDED, old, now, probe);
            }
        }
    }

    /** {@code replicas: n} is equivalent to {@code min: n} and {@code max: n}. */
    private void compareScaling(Manifest before, Manifest after) {
        Node old = before.root().get("scaling");
        Node now = after.root().get("scaling");
        if (!old.exists() || !now.exists()) {
            list.compare(old.exists() ? ManifestCode.SCALING_CHANGED : ManifestCode.SCALING_ADDED, "scaling", old, now);
        } else if (old.has("replicas") && now.has("replicas")) {
            list.compare(ManifestCode.SCALING_CHANGED, "scaling.replicas", old.get("replicas"), now.get("replicas"));
        } else {
            list.compare(ManifestCode.SCALING_CHANGED, "scaling.min", bound(old, "min"), bound(now, "min"));
            list.compare(ManifestCode.SCALING_MAX_CHANGED, "scaling.max", bound(old, "max"), bound(now, "max"));
        }
    }

    private static Node bound(Node scaling, String name) {
        return scaling.get(scaling.has(name) ? name : "replicas");
    }

    private void compare(ManifestCode code, Node old, Node now, String path) {
        list.compareDeeply(code, "runtime." + path, at(old, path), at(now, path));
    }

    private static Node at(Node start, String path) {
        Node node = start;
        for (String step : Text.split(path, ".")) {
            node = node.get(step);
        }
        return node;
    }
}
