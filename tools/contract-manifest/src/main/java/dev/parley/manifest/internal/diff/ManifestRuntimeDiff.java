package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.List;

/** Compares the {@code runtime} and {@code scaling} sections of two manifests. */
record ManifestRuntimeDiff(ManifestChangeCollector changes) {
    void collect(ServiceManifest before, ServiceManifest after) {
        SpecNode old = before.root().get("runtime");
        SpecNode now = after.root().get("runtime");
        if (old.exists() && now.exists()) {
            compareRuntime(old, now);
        } else if (old.exists()) {
            changes.add(
                    ManifestChangeCode.RUNTIME_REMOVED,
                    "runtime",
                    "The workload and the state are no longer declared.",
                    old);
        } else if (now.exists()) {
            changes.add(
                    ManifestChangeCode.RUNTIME_ADDED, "runtime", "The workload and the state are now declared.", now);
        }
        compareScaling(before, after);
    }

    private void compareRuntime(SpecNode old, SpecNode now) {
        compare(ManifestChangeCode.WORKLOAD_CHANGED, old, now, "workload");
        compare(ManifestChangeCode.STATE_CHANGED, old, now, "state.type");
        compare(ManifestChangeCode.PERSISTENCE_CHANGED, old, now, "state.persistence");
        compare(ManifestChangeCode.CRITICALITY_CHANGED, old, now, "state.dataCriticality");
        compare(
                old.get("lifecycle").has("upgradeStrategy")
                        ? ManifestChangeCode.UPGRADE_STRATEGY_CHANGED
                        : ManifestChangeCode.UPGRADE_STRATEGY_ADDED,
                old,
                now,
                "lifecycle.upgradeStrategy");
        compare(ManifestChangeCode.TIMING_CHANGED, old, now, "lifecycle.gracefulShutdownSeconds");
        for (String probe : List.of("health", "metrics")) {
            if (old.has(probe) && now.has(probe)) {
                compare(ManifestChangeCode.PROBE_CHANGED, old, now, probe + ".interface");
                compare(ManifestChangeCode.PROBE_CHANGED, old, now, probe + ".path");
                compare(ManifestChangeCode.TIMING_CHANGED, old, now, probe + ".initialDelaySeconds");
            } else {
                compare(
                        old.has(probe) ? ManifestChangeCode.PROBE_CHANGED : ManifestChangeCode.PROBE_ADDED,
                        old,
                        now,
                        probe);
            }
        }
    }

    /** {@code replicas: n} is equivalent to {@code min: n} and {@code max: n}. */
    private void compareScaling(ServiceManifest before, ServiceManifest after) {
        SpecNode old = before.root().get("scaling");
        SpecNode now = after.root().get("scaling");
        if (!old.exists() || !now.exists()) {
            changes.compare(
                    old.exists() ? ManifestChangeCode.SCALING_CHANGED : ManifestChangeCode.SCALING_ADDED,
                    "scaling",
                    old,
                    now);
        } else if (old.has("replicas") && now.has("replicas")) {
            changes.compare(
                    ManifestChangeCode.SCALING_CHANGED, "scaling.replicas", old.get("replicas"), now.get("replicas"));
        } else {
            changes.compare(ManifestChangeCode.SCALING_CHANGED, "scaling.min", bound(old, "min"), bound(now, "min"));
            changes.compare(
                    ManifestChangeCode.SCALING_MAX_CHANGED, "scaling.max", bound(old, "max"), bound(now, "max"));
        }
    }

    private static SpecNode bound(SpecNode scaling, String name) {
        return scaling.get(scaling.has(name) ? name : "replicas");
    }

    private void compare(ManifestChangeCode code, SpecNode old, SpecNode now, String path) {
        changes.compareRecursively(code, "runtime." + path, at(old, path), at(now, path));
    }

    private static SpecNode at(SpecNode start, String path) {
        SpecNode node = start;
        for (String step : Text.split(path, ".")) {
            node = node.get(step);
        }
        return node;
    }
}
