package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.manifest.internal.Configurations;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.SchemaFlaws;
import dev.parley.manifest.internal.SettingList;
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
public final class Inspection {
    private final Manifest manifest;
    private final List<Observer> observers;
    private final Set<Check> skipped;
    private final List<Condition> conditions = new ArrayList<>();

    private Inspection(Manifest manifest, List<Observer> observers, Set<Check> skipped) {
        this.manifest = manifest;
        this.observers = observers;
        this.skipped = skipped;
    }

    /** Requires at least one observer. Paths are checked last, because they may use up the timeout. */
    public static Inspection of(Manifest manifest, Resolver resolver, List<Observer> observers, Set<Check> skipped) {
        Inspection run = new Inspection(manifest, observers, skipped);
        manifest.interfaces().stream()
                .filter(way -> way.port().isPresent())
                .forEach(way -> run.ask(Check.PORTS, way.name(), observer -> observer.port(way)));
        manifest.runtime().flatMap(Manifest.Runtime::health).ifPresent(probe -> run.probe(Check.HEALTH, probe));
        manifest.runtime().flatMap(Manifest.Runtime::metrics).ifPresent(probe -> run.probe(Check.METRICS, probe));
        manifest.configurations()
                .forEach(source -> run.add(Check.CONFIGURATION, source.name(), () -> run.settings(source, resolver)));
        manifest.service().image().ifPresent(image -> run.ask(Check.IMAGE, "", observer -> observer.image(image)));
        manifest.scaling().ifPresent(scaling -> run.ask(Check.REPLICAS, "", observer -> observer.replicas(scaling)));
        manifest.interfaces().forEach(way -> run.add(Check.PATHS, way.name(), () -> run.paths(way)));
        run.conditions.sort(Comparator.comparing(Condition::check));
        return run;
    }

    public List<Condition> conditions() {
        return List.copyOf(conditions);
    }

    /** The worst status of all checks. If nothing was checked, the status is unknown. */
    public Condition.Status status() {
        return conditions.stream()
                .map(Condition::status)
                .filter(status -> status != Condition.Status.SKIPPED)
                .max(Comparator.naturalOrder())
                .orElse(Condition.Status.UNKNOWN);
    }

    public String phase() {
        return switch (status()) {
            case PASSED -> "compliant";
            case FAILED -> "non-compliant";
            default -> "unknown";
        };
    }

    public String summary() {
        Map<Condition.Status, Long> counts = conditions.stream()
                .collect(Collectors.groupingBy(Condition::status, TreeMap::new, Collectors.counting()));
        return manifest.service().name() + " " + manifest.service().version() + ": " + phase()
                + (counts.isEmpty()
                        ? ""
                        : counts.entrySet().stream()
                                .map(count -> count.getValue() + " " + count.getKey())
                                .collect(Collectors.joining(", ", " (", ")")));
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("service", manifest.service().name())
                .put("version", manifest.service().version())
                .put("phase", phase());
        ArrayNode all = json.putArray("conditions");
        for (Condition condition : conditions) {
            ObjectNode one = all.addObject()
                    .put("check", condition.check().toString())
                    .put("subject", condition.subject())
                    .put("status", condition.status().toString())
                    .put("message", condition.message());
            condition.details().forEach(one.putArray("details")::add);
        }
        return json;
    }

    private void probe(Check check, Manifest.Probe probe) {
        ask(
                check,
                probe.interfaceName(),
                observer -> manifest.interfaceNamed(probe.interfaceName())
                        .map(way -> observer.probe(check, way, probe.path()))
                        .orElseGet(() -> Sighting.unknown("The manifest has no such interface. See `parley lint`.")));
    }

    private Optional<Sighting> settings(Manifest.SchemaSource source, Resolver resolver) {
        List<String> required =
                SettingList.of(SchemaFlaws.require(Configurations.schema(manifest, source, resolver))).stream()
                        .filter(ManifestSummary.Property::required)
                        .map(ManifestSummary.Property::name)
                        .toList();
        return required.isEmpty()
                ? Optional.empty()
                : observers.stream()
                        .map(observer -> observer.settings(required))
                        .reduce(Sighting::and);
    }

    private Optional<Sighting> paths(Manifest.Interface way) {
        List<Endpoint> operations = manifest.spec(way).map(OpenApi::operations).orElse(List.of());
        if (operations.isEmpty()) {
            return Optional.empty();
        }
        return observers.stream()
                .map(observer -> observer.operations(way, operations))
                .reduce((one, other) -> IntStream.range(0, operations.size())
                        .mapToObj(i -> one.get(i).and(other.get(i)))
                        .toList())
                .map(all -> all.size() > 1
                                && all.stream().distinct().count() == 1
                                && all.get(0).status() != Condition.Status.PASSED
                        ? all.get(0)
                        : Sighting.ofAll(all, "operation"));
    }

    private void ask(Check check, String subject, Function<Observer, Sighting> question) {
        add(check, subject, () -> observers.stream().map(question).reduce(Sighting::and));
    }

    /** The supplier returns empty if the manifest declares nothing to check. */
    private void add(Check check, String subject, Supplier<Optional<Sighting>> answer) {
        if (skipped.contains(check)) {
            if (conditions.stream().noneMatch(earlier -> earlier.check() == check)) {
                conditions.add(new Condition(check, "", Condition.Status.SKIPPED, "Left out by --skip.", List.of()));
            }
            return;
        }
        try {
            answer.get()
                    .ifPresent(seen -> conditions.add(
                            new Condition(check, subject, seen.status(), seen.message(), seen.details())));
        } catch (ParleyException unreadable) {
            conditions.add(new Condition(
                    check, subject, Condition.Status.UNKNOWN, String.valueOf(unreadable.getMessage()), List.of()));
        }
    }
}
