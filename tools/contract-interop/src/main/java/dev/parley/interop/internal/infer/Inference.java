package dev.parley.interop.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Source;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.interop.internal.infer.openapi.OperationWriter;
import dev.parley.interop.internal.infer.openapi.Preferences;
import dev.parley.interop.internal.infer.paths.BasePath;
import dev.parley.interop.internal.infer.paths.Grouping;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Infers a new spec from traffic, and then validates the traffic against it. */
public final class Inference {
    private final Traffic traffic;
    private final Preferences preferences;
    private final Map<String, String> bases;

    private Inference(Traffic traffic, Preferences preferences) {
        this.traffic = traffic;
        this.preferences = preferences;
        this.bases = BasePath.of(traffic);
    }

    /** Infers the spec. Each guess is added to the traffic's assumptions. */
    public static ObjectNode of(Traffic traffic, Preferences preferences) {
        return new Inference(traffic, preferences).spec();
    }

    private ObjectNode spec() {
        List<Observed> operations = new Grouping(
                        traffic, sample -> bases.getOrDefault(sample.origin(), ""), preferences.paths())
                .of(traffic.samples());
        if (operations.isEmpty()) {
            throw new ParleyException("No operation could be inferred from the calls. "
                    + String.join(" ", traffic.assumptions().brief()));
        }
        ObjectNode spec = Json.object().put("openapi", preferences.dialect().version());
        spec.putObject("info")
                .put("title", title())
                .put("version", "0.1.0")
                .put("description", "Inferred from traffic. It describes only what was seen there.");
        addServers(spec);
        OperationWriter writer =
                new OperationWriter(traffic, preferences.dialect(), preferences.hasExamples(), Optional.empty());
        ObjectNode paths = Json.object();
        operations.forEach(operation -> OperationWriter.child(paths, operation.path())
                .set(operation.method().toLowerCase(Locale.ROOT), writer.write(operation)));
        hoistSecurity(spec, paths);
        spec.set("paths", paths);
        writer.finish(spec);
        traffic.assumptions()
                .add(
                        "A field is required if every object had it. A parameter is required if there were several calls and all had it.");
        check(spec, operations);
        return spec;
    }

    private String title() {
        return Stream.concat(
                        Stream.of(preferences.title(), traffic.privacy().scrubbed(traffic.title())),
                        traffic.samples().stream()
                                .map(Sample::host)
                                .filter(host -> !host.matches("localhost.*|[\\d.:]+|\\[.*|.*\\{.*"))
                                .sorted())
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse("API");
    }

    private void addServers(ObjectNode spec) {
        Set<String> urls = new LinkedHashSet<>();
        bases.forEach((origin, base) -> {
            boolean isKnown = origin.startsWith("http") && !origin.contains("{");
            urls.add(isKnown ? origin + base : base);
            if (!base.isEmpty()) {
                traffic.assumptions().add("A prefix that all paths share is assumed to be the server's base path", base);
            }
            if (origin.contains("{{")) {
                traffic.assumptions().add("A host variable has no value (pass its Postman environment file too)", origin);
            }
        });
        urls.remove("");
        if (!urls.isEmpty()) {
            ArrayNode servers = spec.putArray("servers");
            urls.forEach(url -> servers.addObject().put("url", url));
        }
    }

    /** Declares the most common security requirement once, at the top level. */
    private void hoistSecurity(ObjectNode spec, ObjectNode paths) {
        List<ObjectNode> operations = Json.values(paths)
                .flatMap(Json::values)
                .map(ObjectNode.class::cast)
                .toList();
        Map<JsonNode, Long> counts = operations.stream()
                .collect(Collectors.groupingBy(
                        operation -> operation.path("security"), LinkedHashMap::new, Collectors.counting()));
        JsonNode usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        operations.stream()
                .filter(operation -> operation.path("security").equals(usual))
                .forEach(operation -> operation.remove("security"));
        if (!usual.isEmpty()) {
            spec.set("security", usual);
        } else if (counts.size() == 1) {
            traffic.assumptions()
                    .add("No call has credentials, so none are required. A browser may leave them out of a HAR file.");
        }
    }

    /** Reports each call that does not conform to the inferred spec, with the reason. */
    private void check(ObjectNode spec, List<Observed> operations) {
        OpenApi written =
                new OpenApi(new Documents(new Source("parley:inferred", "the inferred spec"), spec).quietCopy());
        Checker checker = Checker.of(written, ProjectContext.ofProcess().with(Setting.SECOND_VALIDATOR, "false"));
        for (Observed operation : operations) {
            Endpoint endpoint = written.operation(operation.toString());
            operation
                    .samples()
                    .forEach(sample -> misfit(checker, endpoint, sample)
                            .ifPresent(why -> traffic.assumptions().add(why, sample.location())));
        }
    }

    private static Optional<String> misfit(Checker checker, Endpoint endpoint, Sample sample) {
        if (sample.lacksSentBody() || sample.lacksReceivedBody()) {
            return Optional.of("A body is missing from the file or does not match its media type, so only the media type is used");
        }
        boolean answerFits = sample.response()
                .filter(response -> Fault.anyFails(
                        checker.response(endpoint, sample.request().method(), response)))
                .isEmpty();
        List<Fault> faults = checker.request(sample.request()).faults().stream()
                .filter(fault -> !sample.hints().isSketch() || !fault.code().equals(Codes.ACCEPT))
                .toList();
        if (answerFits && !Fault.anyFails(faults)) {
            return Optional.empty();
        }
        if (answerFits && sample.isRefused()) {
            return Optional.of("Requests that the server refused (such as 400 or 401) are refused by the spec too");
        }
        return sample.hasBlanks() ? Optional.empty() : Optional.of("These calls do not conform to the inferred spec");
    }
}
