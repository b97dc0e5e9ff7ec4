package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A manifest as plain values, for pages that display it. A field that the manifest omits is an empty string. It
 * contains no configuration values, and no default values of secret settings.
 *
 * @param runtime labels and values in display order, such as "Workload" and "service", including scaling
 */
public record ManifestSummary(
        String name,
        String version,
        String owner,
        String image,
        List<Interface> interfaces,
        List<Configuration> configurations,
        Map<String, String> runtime,
        List<Dependency> dependencies,
        List<Policy> policies,
        Map<String, String> metadata) {
    public record Interface(String name, String type, String port, String visibility, String contract) {}

    /** The {@code source} is a file or a reference. If its schema cannot be read, {@code problem} says why. */
    public record Configuration(String name, String source, List<Property> properties, String problem) {}

    /** A nested property has a dotted name, and is required only if all its parents are required too. */
    public record Property(String name, String type, boolean required, String defaultValue, String description) {}

    public record Dependency(String name, String ref, boolean required, String compatibility) {}

    /** The {@code result} is "passed", "failed" or "unresolved". */
    public record Policy(String name, String source, String result, List<String> messages) {}

    /** If a configuration or policy cannot be read, the summary reports that, and no exception is thrown. */
    public static ManifestSummary of(ServiceManifest manifest, ManifestReferenceResolver resolver) {
        ServiceManifest.Service service = manifest.service();
        Map<String, String> metadata = new LinkedHashMap<>();
        manifest.root().get("metadata").members().forEach(entry -> metadata.put(entry.key(), Json.text(entry.value())));
        return new ManifestSummary(
                service.name(),
                service.version(),
                service.owner().orElse(""),
                service.image().orElse(""),
                manifest.interfaces().stream()
                        .map(iface -> new Interface(
                                iface.name(),
                                iface.type(),
                                iface.node().text("port"),
                                iface.visibility(),
                                iface.contract().orElse("")))
                        .toList(),
                manifest.configurations().stream()
                        .map(source -> configuration(manifest, source, resolver))
                        .toList(),
                runtime(manifest),
                manifest.dependencies().stream()
                        .map(dependency -> new Dependency(
                                dependency.name(),
                                dependency.ref().text(),
                                dependency.required(),
                                dependency.compatibility()))
                        .toList(),
                manifest.policies().stream()
                        .map(source -> policy(manifest, source, resolver))
                        .toList(),
                metadata);
    }

    private static Configuration configuration(
            ServiceManifest manifest, ServiceManifest.SchemaSource source, ManifestReferenceResolver resolver) {
        try {
            Schema schema =
                    SchemaValidityCheck.requireValid(ConfigurationSchemaResolver.resolve(manifest, source, resolver));
            return new Configuration(source.name(), origin(source), ConfigurationPropertyLister.list(schema), "");
        } catch (ParleyException e) {
            return new Configuration(source.name(), origin(source), List.of(), String.valueOf(e.getMessage()));
        }
    }

    private static Policy policy(
            ServiceManifest manifest, ServiceManifest.SchemaSource source, ManifestReferenceResolver resolver) {
        List<ManifestPolicyChecker.Failure> failures = ManifestPolicyChecker.check(manifest, source, resolver);
        boolean isViolated =
                failures.stream().anyMatch(failure -> failure.kind() == ManifestPolicyChecker.Kind.VIOLATED);
        return new Policy(
                source.name(),
                origin(source),
                failures.isEmpty() ? "passed" : isViolated ? "failed" : "unresolved",
                failures.stream().map(ManifestPolicyChecker.Failure::message).toList());
    }

    private static String origin(ServiceManifest.SchemaSource source) {
        return source.schema().orElse(source.node().text("ref"));
    }

    private static Map<String, String> runtime(ServiceManifest manifest) {
        Map<String, String> rows = new LinkedHashMap<>();
        manifest.runtime().ifPresent(runtime -> {
            rows.put("Workload", runtime.workload());
            rows.put("State", runtime.state().type());
            rows.put(
                    "Persistence",
                    runtime.state().scope() + ", " + runtime.state().durability());
            rows.put("Data criticality", runtime.state().dataCriticality());
            runtime.upgradeStrategy().ifPresent(strategy -> rows.put("Upgrade strategy", strategy));
            runtime.gracefulShutdownSeconds().ifPresent(seconds -> rows.put("Graceful shutdown", seconds + " s"));
            runtime.health().ifPresent(probe -> rows.put("Health", probe(probe)));
            runtime.metrics().ifPresent(probe -> rows.put("Metrics", probe(probe)));
        });
        manifest.scaling()
                .ifPresent(scaling -> rows.put(
                        "Replicas", scaling.min() + (scaling.min() == scaling.max() ? "" : " to " + scaling.max())));
        return rows;
    }

    private static String probe(ServiceManifest.Probe probe) {
        return probe.path().map(path -> path + " on ").orElse("")
                + probe.interfaceName()
                + (probe.initialDelaySeconds().isPresent()
                        ? ", after " + probe.initialDelaySeconds().getAsInt() + " s"
                        : "");
    }
}
