package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compares the {@code runtime} and {@code scaling} sections of two manifests. */
record ManifestRuntimeDiff(ManifestChangeCollector changes) {
    void collect(ServiceManifest before, ServiceManifest after) {
        ManifestValuePair runtime = ManifestValuePair.ofSection(before, after, "runtime");
        if (runtime.bothExist()) {
            compareRuntime(runtime);
        } else if (runtime.old().exists()) {
            String message = "The workload and the state are no longer declared.";
            changes.add(ManifestChangeCode.RUNTIME_REMOVED, "runtime", message, runtime.old());
        } else if (runtime.now().exists()) {
            String message = "The workload and the state are now declared.";
            changes.add(ManifestChangeCode.RUNTIME_ADDED, "runtime", message, runtime.now());
        }
        compareScaling(ManifestValuePair.ofSection(before, after, "scaling"));
    }

    private void compareRuntime(ManifestValuePair runtime) {
        ManifestValuePair state = runtime.get("state");
        ManifestValuePair lifecycle = runtime.get("lifecycle");
        ManifestValuePair strategy = lifecycle.get("upgradeStrategy");
        changes.compare(ManifestChangeCode.WORKLOAD_CHANGED, runtime.get("workload"));
        changes.compare(ManifestChangeCode.STATE_CHANGED, state.get("type"));
        changes.compareRecursively(ManifestChangeCode.PERSISTENCE_CHANGED, state.get("persistence"));
        changes.compare(ManifestChangeCode.CRITICALITY_CHANGED, state.get("dataCriticality"));
        changes.compare(
                strategy.old().exists()
                        ? ManifestChangeCode.UPGRADE_STRATEGY_CHANGED
                        : ManifestChangeCode.UPGRADE_STRATEGY_ADDED,
                strategy);
        changes.compare(ManifestChangeCode.TIMING_CHANGED, lifecycle.get("gracefulShutdownSeconds"));
        for (ManifestValuePair probe : List.of(runtime.get("health"), runtime.get("metrics"))) {
            if (probe.bothExist()) {
                changes.compare(ManifestChangeCode.PROBE_CHANGED, probe.get("interface"));
                changes.compare(ManifestChangeCode.PROBE_CHANGED, probe.get("path"));
                changes.compare(ManifestChangeCode.TIMING_CHANGED, probe.get("initialDelaySeconds"));
            } else {
                changes.compare(
                        probe.old().exists() ? ManifestChangeCode.PROBE_CHANGED : ManifestChangeCode.PROBE_ADDED,
                        probe);
            }
        }
    }

    private void compareScaling(ManifestValuePair scaling) {
        if (!scaling.bothExist()) {
            changes.compare(
                    scaling.old().exists() ? ManifestChangeCode.SCALING_CHANGED : ManifestChangeCode.SCALING_ADDED,
                    scaling);
        } else if (scaling.get("replicas").bothExist()) {
            changes.compare(ManifestChangeCode.SCALING_CHANGED, scaling.get("replicas"));
        } else {
            changes.compare(ManifestChangeCode.SCALING_CHANGED, bounds(scaling, "min"));
            changes.compare(ManifestChangeCode.SCALING_MAX_CHANGED, bounds(scaling, "max"));
        }
    }

    /** {@code replicas: n} is equivalent to {@code min: n} and {@code max: n}. */
    private static ManifestValuePair bounds(ManifestValuePair scaling, String name) {
        UnaryOperator<SpecNode> bound = node -> node.get(node.has(name) ? name : "replicas");
        return new ManifestValuePair("scaling." + name, bound.apply(scaling.old()), bound.apply(scaling.now()));
    }
}
