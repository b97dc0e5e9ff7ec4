package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.ManifestPolicyChecker.Failure;
import dev.parley.manifest.internal.ManifestPolicyChecker.Kind;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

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
    public record Interface(String name, String type, String port, String visibility, String contract) {
        private static Interface of(ServiceManifest.Interface declared) {
            String port = declared.node().text("port");
            String contract = declared.contract().orElse("");
            return new Interface(declared.name(), declared.type(), port, declared.visibility(), contract);
        }
    }

    /** The {@code source} is a file or a reference. If its schema cannot be read, {@code problem} says why. */
    public record Configuration(String name, String source, List<Property> properties, String problem) {}

    /** A nested property has a dotted name, and is required only if all its parents are required too. */
    public record Property(String name, String type, boolean required, String defaultValue, String description) {}

    public record Dependency(String name, String ref, boolean required, String compatibility) {
        private static Dependency of(ServiceManifest.Dependency declared) {
            return new Dependency(
                    declared.name(), declared.ref().text(), declared.required(), declared.compatibility());
        }
    }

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
                manifest.interfaces().stream().map(Interface::of).toList(),
                manifest.configurations().stream()
                        .map(source -> configuration(manifest, source, resolver))
                        .toList(),
                runtime(manifest),
                manifest.dependencies().stream().map(Dependency::of).toList(),
                manifest.policies().stream()
                        .map(source -> policy(manifest, source, resolver))
                        .toList(),
                metadata);
    }

    private static Configuration configuration(
            ServiceManifest manifest, SchemaSource source, ManifestReferenceResolver resolver) {
        try {
            Schema schema = ConfigurationSchemaResolver.resolve(manifest, source, resolver);
            return new Configuration(source.name(), origin(source), ConfigurationPropertyLister.list(schema), "");
        } catch (ParleyException e) {
            return new Configuration(source.name(), origin(source), List.of(), String.valueOf(e.getMessage()));
        }
    }

    private static Policy policy(ServiceManifest manifest, SchemaSource source, ManifestReferenceResolver resolver) {
        List<Failure> failures = ManifestPolicyChecker.check(manifest, source, resolver);
        boolean isViolated = failures.stream().anyMatch(failure -> failure.kind() == Kind.VIOLATED);
        String result = failures.isEmpty() ? "passed" : isViolated ? "failed" : "unresolved";
        List<String> messages = failures.stream().map(Failure::message).toList();
        return new Policy(source.name(), origin(source), result, messages);
    }

    private static String origin(SchemaSource source) {
        return source.schema().orElse(source.node().text("ref"));
    }

    private static Map<String, String> runtime(ServiceManifest manifest) {
        Map<String, String> rows = new LinkedHashMap<>();
        manifest.runtime().ifPresent(runtime -> {
            rows.put("Workload", runtime.workload());
            ServiceManifest.State state = runtime.state();
            rows.put("State", state.type());
            rows.put("Persistence", state.scope() + ", " + state.durability());
            rows.put("Data criticality", state.dataCriticality());
            runtime.upgradeStrategy().ifPresent(strategy -> rows.put("Upgrade strategy", strategy));
            runtime.gracefulShutdownSeconds().ifPresent(seconds -> rows.put("Graceful shutdown", seconds + " s"));
            runtime.health().ifPresent(probe -> rows.put("Health", probe(probe)));
            runtime.metrics().ifPresent(probe -> rows.put("Metrics", probe(probe)));
        });
        manifest.scaling().ifPresent(scaling -> rows.put("Replicas", scaling.describe()));
        return rows;
    }

    private static String probe(ServiceManifest.Probe probe) {
        OptionalInt delay = probe.initialDelaySeconds();
        String after = delay.isPresent() ? ", after " + delay.getAsInt() + " s" : "";
        return probe.path().map(path -> path + " on ").orElse("") + probe.interfaceName() + after;
    }
}
