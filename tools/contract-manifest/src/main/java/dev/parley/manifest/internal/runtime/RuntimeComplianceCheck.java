package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.ConfigurationPropertyLister;
import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.SchemaValidityCheck;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private RuntimeComplianceCheck(
            ServiceManifest manifest, List<RunningServiceObserver> observers, Set<RuntimeCheckKind> skipped) {
        this.manifest = manifest;
        this.observers = observers;
        this.skipped = skipped;
    }

    /** Requires at least one observer. Paths are checked last, because they may use up the timeout. */
    public static RuntimeComplianceCheck run(
            ServiceManifest manifest,
            ManifestReferenceResolver resolver,
            List<RunningServiceObserver> observers,
            Set<RuntimeCheckKind> skipped) {
        RuntimeComplianceCheck inspection = new RuntimeComplianceCheck(manifest, observers, skipped);
        manifest.interfaces().stream()
                .filter(iface -> iface.port().isPresent())
                .forEach(iface -> inspection.observe(
                        RuntimeCheckKind.PORTS, iface.name(), observer -> observer.observePort(iface)));
        manifest.runtime()
                .flatMap(ServiceManifest.Runtime::health)
                .ifPresent(probe -> inspection.checkProbe(RuntimeCheckKind.HEALTH, probe));
        manifest.runtime()
                .flatMap(ServiceManifest.Runtime::metrics)
                .ifPresent(probe -> inspection.checkProbe(RuntimeCheckKind.METRICS, probe));
        manifest.configurations()
                .forEach(source -> inspection.add(
                        RuntimeCheckKind.CONFIGURATION,
                        source.name(),
                        () -> inspection.checkSettings(source, resolver)));
        manifest.service()
                .image()
                .ifPresent(image ->
                        inspection.observe(RuntimeCheckKind.IMAGE, "", observer -> observer.observeImage(image)));
        manifest.scaling()
                .ifPresent(scaling -> inspection.observe(
                        RuntimeCheckKind.REPLICAS, "", observer -> observer.observeReplicas(scaling)));
        manifest.interfaces()
                .forEach(iface ->
                        inspection.add(RuntimeCheckKind.PATHS, iface.name(), () -> inspection.checkPaths(iface)));
        inspection.conditions.sort(Comparator.comparing(RuntimeCheckResult::check));
        return inspection;
    }

    public List<RuntimeCheckResult> conditions() {
        return List.copyOf(conditions);
    }

    /** The worst status of all checks. If nothing was checked, the status is unknown. */
    public RuntimeCheckResult.Status status() {
        return conditions.stream()
                .map(RuntimeCheckResult::status)
                .filter(status -> status != RuntimeCheckResult.Status.SKIPPED)
                .max(Comparator.naturalOrder())
                .orElse(RuntimeCheckResult.Status.UNKNOWN);
    }

    public String phase() {
        return switch (status()) {
            case PASSED -> "compliant";
            case FAILED -> "non-compliant";
            default -> "unknown";
        };
    }

    public String summary() {
        Map<RuntimeCheckResult.Status, Long> counts = conditions.stream()
                .collect(Collectors.groupingBy(RuntimeCheckResult::status, TreeMap::new, Collectors.counting()));
        return manifest.service().name() + " " + manifest.service().version() + ": " + phase()
                + (counts.isEmpty()
                        ? ""
                        : counts.entrySet().stream()
                                .map(count -> count.getValue() + " " + count.getKey())
                                .collect(Collectors.joining(", ", " (", ")")));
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

    private void checkProbe(RuntimeCheckKind check, ServiceManifest.Probe probe) {
        observe(
                check,
                probe.interfaceName(),
                observer -> manifest.interfaceNamed(probe.interfaceName())
                        .map(iface -> observer.observeProbe(check, iface, probe.path()))
                        .orElseGet(() ->
                                RuntimeObservation.unknown("The manifest has no such interface. See `parley lint`.")));
    }

    private Optional<RuntimeObservation> checkSettings(
            ServiceManifest.SchemaSource source, ManifestReferenceResolver resolver) {
        List<String> required = ConfigurationPropertyLister.list(SchemaValidityCheck.requireValid(
                        ConfigurationSchemaResolver.resolve(manifest, source, resolver)))
                .stream()
                .filter(ManifestSummary.Property::required)
                .map(ManifestSummary.Property::name)
                .toList();
        return required.isEmpty()
                ? Optional.empty()
                : observers.stream()
                        .map(observer -> observer.observeSettings(required))
                        .reduce(RuntimeObservation::combine);
    }

    private Optional<RuntimeObservation> checkPaths(ServiceManifest.Interface iface) {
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
                                && all.stream().distinct().count() == 1
                                && all.get(0).status() != RuntimeCheckResult.Status.PASSED
                        ? all.get(0)
                        : RuntimeObservation.summarize(all, "operation"));
    }

    private void observe(
            RuntimeCheckKind check, String subject, Function<RunningServiceObserver, RuntimeObservation> observation) {
        add(check, subject, () -> observers.stream().map(observation).reduce(RuntimeObservation::combine));
    }

    /** The supplier returns empty if the manifest declares nothing to check. */
    private void add(RuntimeCheckKind check, String subject, Supplier<Optional<RuntimeObservation>> supplier) {
        if (skipped.contains(check)) {
            if (conditions.stream().noneMatch(earlier -> earlier.check() == check)) {
                conditions.add(new RuntimeCheckResult(
                        check, "", RuntimeCheckResult.Status.SKIPPED, "Left out by the option \"skip\".", List.of()));
            }
            return;
        }
        try {
            supplier.get()
                    .ifPresent(observed -> conditions.add(new RuntimeCheckResult(
                            check, subject, observed.status(), observed.message(), observed.details())));
        } catch (ParleyException unreadable) {
            conditions.add(new RuntimeCheckResult(
                    check,
                    subject,
                    RuntimeCheckResult.Status.UNKNOWN,
                    String.valueOf(unreadable.getMessage()),
                    List.of()));
        }
    }
}
