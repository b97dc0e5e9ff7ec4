package dev.parley.interop.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.interop.internal.infer.openapi.InferredOperationWriter;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.paths.BasePathDetector;
import dev.parley.interop.internal.infer.paths.CallsByOperationGrouper;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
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
public final class SpecInference {
    private final RecordedApiTraffic traffic;
    private final SpecInferenceOptions preferences;
    private final Map<String, String> basePathsByOrigin;

    private SpecInference(RecordedApiTraffic traffic, SpecInferenceOptions preferences) {
        this.traffic = traffic;
        this.preferences = preferences;
        this.basePathsByOrigin = BasePathDetector.detectByOrigin(traffic);
    }

    /** Infers the spec. Each guess is added to the traffic's assumptions. */
    public static ObjectNode infer(RecordedApiTraffic traffic, SpecInferenceOptions preferences) {
        return new SpecInference(traffic, preferences).buildSpec();
    }

    private ObjectNode buildSpec() {
        List<ObservedOperation> operations = new CallsByOperationGrouper(
                        traffic,
                        sample -> basePathsByOrigin.getOrDefault(sample.origin(), ""),
                        preferences.pathTemplates())
                .group(traffic.samples());
        if (operations.isEmpty()) {
            throw new ParleyException("No operation could be inferred from the calls. "
                    + String.join(" ", traffic.assumptions().briefMessages()));
        }
        ObjectNode spec = Json.object().put("openapi", preferences.dialect().version());
        spec.putObject("info")
                .put("title", title())
                .put("version", "0.1.0")
                .put("description", "Inferred from traffic. It describes only what was seen there.");
        addServers(spec);
        InferredOperationWriter writer = new InferredOperationWriter(
                traffic, preferences.dialect(), preferences.includeExamples(), Optional.empty());
        ObjectNode paths = Json.object();
        operations.forEach(operation -> Json.child(paths, operation.path())
                .set(operation.method().toLowerCase(Locale.ROOT), writer.write(operation)));
        moveCommonSecurityToTop(spec, paths);
        spec.set("paths", paths);
        writer.finish(spec);
        traffic.assume(
                "A field is required if every object had it. A parameter is required if there were several calls and all had it.");
        validateSamples(spec, operations);
        return spec;
    }

    private String title() {
        return Stream.concat(
                        Stream.of(preferences.title(), traffic.sensitiveData().redact(traffic.title())),
                        traffic.samples().stream()
                                .map(TrafficSample::host)
                                .filter(host -> !host.matches("localhost.*|[\\d.:]+|\\[.*|.*\\{.*"))
                                .sorted())
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse("API");
    }

    private void addServers(ObjectNode spec) {
        Set<String> urls = new LinkedHashSet<>();
        basePathsByOrigin.forEach((origin, base) -> {
            boolean isKnown = origin.startsWith("http") && !origin.contains("{");
            urls.add(isKnown ? origin + base : base);
            if (!base.isEmpty()) {
                traffic.assume("A prefix that all paths share is assumed to be the server's base path", base);
            }
            if (origin.contains("{{")) {
                traffic.assume("A host variable has no value (pass its Postman environment file too)", origin);
            }
        });
        urls.remove("");
        if (!urls.isEmpty()) {
            ArrayNode servers = spec.putArray("servers");
            urls.forEach(url -> servers.addObject().put("url", url));
        }
    }

    /** Declares the most common security requirement once, at the top level. */
    private void moveCommonSecurityToTop(ObjectNode spec, ObjectNode paths) {
        List<ObjectNode> operations = Json.values(paths)
                .flatMap(Json::values)
                .map(ObjectNode.class::cast)
                .toList();
        Map<JsonNode, Long> counts = operations.stream()
                .collect(Collectors.groupingBy(
                        operation -> operation.path("security"), LinkedHashMap::new, Collectors.counting()));
        JsonNode mostCommon =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        operations.stream()
                .filter(operation -> operation.path("security").equals(mostCommon))
                .forEach(operation -> operation.remove("security"));
        if (!mostCommon.isEmpty()) {
            spec.set("security", mostCommon);
        } else if (counts.size() == 1) {
            traffic.assume(
                    "No call has credentials, so none are required. A browser may leave them out of a HAR file.");
        }
    }

    /** Reports each call that does not conform to the inferred spec, with the reason. */
    private void validateSamples(ObjectNode spec, List<ObservedOperation> operations) {
        OpenApiSpec inferred = new OpenApiSpec(
                new SpecDocuments(new SpecFileLocation("parley:inferred", "the inferred spec"), spec).quietCopy());
        OpenApiValidator validator =
                OpenApiValidator.of(inferred, traffic.project().with(Setting.SECOND_VALIDATOR, "false"));
        for (ObservedOperation operation : operations) {
            Endpoint endpoint = inferred.operation(operation.toString());
            operation
                    .samples()
                    .forEach(sample -> describeMismatch(validator, endpoint, sample)
                            .ifPresent(reason -> traffic.assume(reason, sample.location())));
        }
    }

    private static Optional<String> describeMismatch(
            OpenApiValidator validator, Endpoint endpoint, TrafficSample sample) {
        if (sample.isRequestBodyUnknown() || sample.isResponseBodyUnknown()) {
            return Optional.of(
                    "A body is missing from the file or does not match its media type, so only the media type is used");
        }
        boolean isResponseValid = sample.response()
                .filter(response -> RuleViolation.hasErrors(
                        validator.validateResponse(endpoint, sample.request().method(), response)))
                .isEmpty();
        List<RuleViolation> violations = validator.validateRequest(sample.request()).violations().stream()
                .filter(violation ->
                        !sample.hints().isAuthored() || !violation.code().equals(ViolationCodes.ACCEPT))
                .toList();
        if (isResponseValid && !RuleViolation.hasErrors(violations)) {
            return Optional.empty();
        }
        if (isResponseValid && sample.isRejected()) {
            return Optional.of("Requests that the server refused (such as 400 or 401) are refused by the spec too");
        }
        return sample.hasUnknownValues()
                ? Optional.empty()
                : Optional.of("These calls do not conform to the inferred spec");
    }
}
