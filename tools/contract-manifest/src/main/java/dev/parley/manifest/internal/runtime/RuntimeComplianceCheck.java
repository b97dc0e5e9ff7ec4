package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.ConfigurationPropertyLister;
import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Interface;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import dev.parley.manifest.internal.runtime.RuntimeCheckResult.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares everything that a manifest declares with the running service, and holds the results. */
public final class RuntimeComplianceCheck {
    private final ServiceManifest manifest;
    private final List<RunningServiceObserver> observers;
    private final Set<RuntimeCheckKind> skipped;
    private final List<RuntimeCheckResult> conditions = new ArrayList<>();

    /** Runs the checks. Requires at least one observer. */
    public RuntimeComplianceCheck(
            ServiceManifest manifest,
            ManifestReferenceResolver resolver,
            List<RunningServiceObserver> observers,
            Set<RuntimeCheckKind> skipped) {
        this.manifest = manifest;
        this.observers = observers;
        this.skipped = skipped;
        checkAll(resolver);
    }

    public List<RuntimeCheckResult> conditions() {
        return List.copyOf(conditions);
    }

    /** The worst status of all checks. If nothing was checked, the status is unknown. */
    public Status status() {
        return conditions.stream()
                .map(RuntimeCheckResult::status)
                .filter(status -> status != Status.SKIPPED)
                .max(Comparator.naturalOrder())
                .orElse(Status.UNKNOWN);
    }

    public String phase() {
        return switch (status()) {
            case PASSED -> "compliant";
            case FAILED -> "non-compliant";
            default -> "unknown";
        };
    }

    public String summary() {
        Map<Status, Long> counts = conditions.stream()
                .collect(Collectors.groupingBy(RuntimeCheckResult::status, TreeMap::new, Collectors.counting()));
        StringJoiner totals = new StringJoiner(", ", " (", ")").setEmptyValue("");
        counts.forEach((status, count) -> totals.add(count + " " + status));
        return manifest.service().name() + " " + manifest.service().version() + ": " + phase() + totals;
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("service", manifest.service().name())
                .put("version", manifest.service().version())
                .put("phase", phase());
        ArrayNode all = json.putArray("conditions");
        for (RuntimeCheckResult condition : conditions) {
            ObjectNode one = all.addObject()
                    .put("check", condition.check().toString())
                    .put("subject", condition.subject())
                    .put("status", condition.status().toString())
                    .put("message", condition.message());
            condition.details().forEach(one.putArray("details")::add);
        }
        return json;
    }

    /** Paths are checked last, because they may use up the timeout. */
    private void checkAll(ManifestReferenceResolver resolver) {
        for (Interface iface : manifest.interfaces()) {
            if (iface.port().isPresent()) {
                observe(RuntimeCheckKind.PORTS, iface.name(), observer -> observer.observePort(iface));
            }
        }
        manifest.runtime().ifPresent(runtime -> {
            runtime.health().ifPresent(probe -> checkProbe(RuntimeCheckKind.HEALTH, probe));
            runtime.metrics().ifPresent(probe -> checkProbe(RuntimeCheckKind.METRICS, probe));
        });
        for (SchemaSource source : manifest.configurations()) {
            add(RuntimeCheckKind.CONFIGURATION, source.name(), () -> checkSettings(source, resolver));
        }
        Optional<String> image = manifest.service().image();
        image.ifPresent(declared -> observe(RuntimeCheckKind.IMAGE, "", observer -> observer.observeImage(declared)));
        manifest.scaling()
                .ifPresent(scaling ->
                        observe(RuntimeCheckKind.REPLICAS, "", observer -> observer.observeReplicas(scaling)));
        manifest.interfaces().forEach(iface -> add(RuntimeCheckKind.PATHS, iface.name(), () -> checkPaths(iface)));
        conditions.sort(Comparator.comparing(RuntimeCheckResult::check));
    }

    private void checkProbe(RuntimeCheckKind check, ServiceManifest.Probe probe) {
        String name = probe.interfaceName();
        Interface iface = manifest.interfaceNamed(name).orElse(null);
        RuntimeObservation missing =
                RuntimeObservation.unknown("The manifest has no such interface. See `parley lint`.");
        observe(check, name, observer -> iface == null ? missing : observer.observeProbe(check, iface, probe.path()));
    }

    private Optional<RuntimeObservation> checkSettings(SchemaSource source, ManifestReferenceResolver resolver) {
        Schema schema = ConfigurationSchemaResolver.resolve(manifest, source, resolver);
        List<String> required = ConfigurationPropertyLister.requiredNames(schema);
        return required.isEmpty() ? Optional.empty() : combined(observer -> observer.observeSettings(required));
    }

    private Optional<RuntimeObservation> checkPaths(Interface iface) {
        List<Endpoint> operations =
                manifest.spec(iface).map(OpenApiSpec::operations).orElse(List.of());
        if (operations.isEmpty()) {
            return Optional.empty();
        }
        return observers.stream()
                .map(observer -> observer.observeOperations(iface, operations))
                .reduce((one, other) -> IntStream.range(0, operations.size())
                        .mapToObj(i -> one.get(i).combine(other.get(i)))
                        .toList())
                .map(all -> all.size() > 1
                                && Set.copyOf(all).size() == 1
                                && !all.get(0).hasPassed()
                        ? all.get(0)
                        : RuntimeObservation.summarize(all, "operation"));
    }

    private void observe(
            RuntimeCheckKind check, String subject, Function<RunningServiceObserver, RuntimeObservation> observation) {
        add(check, subject, () -> combined(observation));
    }

    private Optional<RuntimeObservation> combined(Function<RunningServiceObserver, RuntimeObservation> observation) {
        return observers.stream().map(observation).reduce(RuntimeObservation::combine);
    }

    /** The supplier returns empty if the manifest declares nothing to check. */
    private void add(RuntimeCheckKind check, String subject, Supplier<Optional<RuntimeObservation>> supplier) {
        if (skipped.contains(check)) {
            if (conditions.stream().noneMatch(earlier -> earlier.check() == check)) {
                add(check, "", new RuntimeObservation(Status.SKIPPED, "Left out by the option \"skip\".", List.of()));
            }
            return;
        }
        try {
            supplier.get().ifPresent(observed -> add(check, subject, observed));
        } catch (ParleyException unreadable) {
            add(check, subject, RuntimeObservation.unknown(String.valueOf(unreadable.getMessage())));
        }
    }

    private void add(RuntimeCheckKind check, String subject, RuntimeObservation found) {
        conditions.add(new RuntimeCheckResult(check, subject, found.status(), found.message(), found.details()));
    }
}
