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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Infers a new spec from traffic, and then validates the traffic against it. The base paths are by origin. */
public record SpecInference(RecordedApiTraffic traffic, SpecInferenceOptions options, Map<String, String> basePaths) {

    /** Infers the spec. Each guess is added to the traffic's assumptions. */
    public static ObjectNode infer(RecordedApiTraffic traffic, SpecInferenceOptions options) {
        return new SpecInference(traffic, options, BasePathDetector.detectByOrigin(traffic)).buildSpec();
    }

    private ObjectNode buildSpec() {
        Function<TrafficSample, String> baseOf = sample -> basePaths.getOrDefault(sample.origin(), "");
        List<ObservedOperation> operations = new CallsByOperationGrouper(traffic, baseOf, options.pathTemplates())
                .group(traffic.samples(), List.of(), sample -> false);
        if (operations.isEmpty()) {
            throw new ParleyException("No operation could be inferred from the calls. " + traffic.assumptions());
        }
        ObjectNode spec = Json.object().put("openapi", options.dialect().version());
        ObjectNode info = spec.putObject("info").put("title", title()).put("version", "0.1.0");
        info.put("description", "Inferred from traffic. It describes only what was seen there.");
        addServers(spec);
        InferredOperationWriter writer =
                InferredOperationWriter.of(traffic, options.dialect(), options.includeExamples(), Optional.empty());
        ObjectNode paths = Json.object();
        operations.forEach(operation -> operation.addTo(paths, writer.write(operation)));
        moveCommonSecurityToTop(spec, paths);
        spec.set("paths", paths);
        writer.finish(spec);
        traffic.assume(
                "A field is required if every object had it. A parameter is required if there were several calls and all had it.");
        validateSamples(spec, operations);
        return spec;
    }

    private String title() {
        Stream<String> hosts = traffic.samples().stream()
                .map(TrafficSample::host)
                .filter(host -> !host.matches("localhost.*|[\\d.:]+|\\[.*|.*\\{.*"));
        Stream<String> given = Stream.of(options.title(), traffic.redact(traffic.title()));
        return Stream.concat(given, hosts.sorted())
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse("API");
    }

    private void addServers(ObjectNode spec) {
        Set<String> urls = new LinkedHashSet<>();
        basePaths.forEach((origin, base) -> {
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
        ArrayNode servers = Json.array();
        urls.forEach(url -> servers.addObject().put("url", url));
        Json.setIfAny(spec, "servers", servers);
    }

    /** Declares the most common security requirement once, at the top level. */
    private void moveCommonSecurityToTop(ObjectNode spec, ObjectNode paths) {
        Map<JsonNode, List<JsonNode>> bySecurity = Json.values(paths)
                .flatMap(Json::values)
                .collect(Collectors.groupingBy(json -> json.path("security"), LinkedHashMap::new, Collectors.toList()));
        List<JsonNode> largest = Collections.max(bySecurity.values(), Comparator.comparingInt(List::size));
        JsonNode mostCommon = largest.get(0).path("security");
        largest.forEach(operation -> ((ObjectNode) operation).remove("security"));
        if (!mostCommon.isEmpty()) {
            spec.set("security", mostCommon);
        } else if (bySecurity.size() == 1) {
            traffic.assume(
                    "No call has credentials, so none are required. A browser may leave them out of a HAR file.");
        }
    }

    /** Reports each call that does not conform to the inferred spec, with the reason. */
    private void validateSamples(ObjectNode spec, List<ObservedOperation> operations) {
        SpecFileLocation location = new SpecFileLocation("parley:inferred", "the inferred spec");
        OpenApiSpec inferred = new OpenApiSpec(new SpecDocuments(location, spec).quietCopy());
        OpenApiValidator validator =
                OpenApiValidator.of(inferred, traffic.project().with(Setting.SECOND_VALIDATOR, "false"));
        for (ObservedOperation operation : operations) {
            Endpoint endpoint = inferred.operation(operation.toString());
            for (TrafficSample sample : operation.samples()) {
                findMismatch(validator, endpoint, sample)
                        .ifPresent(reason -> traffic.assume(reason, sample.location()));
            }
        }
    }

    private static Optional<String> findMismatch(OpenApiValidator validator, Endpoint endpoint, TrafficSample sample) {
        if (sample.isRequestBodyUnknown() || sample.isResponseBodyUnknown()) {
            return Optional.of(
                    "A body is missing from the file or does not match its media type, so only the media type is used");
        }
        boolean isResponseValid = sample.response().isEmpty()
                || !RuleViolation.hasErrors(validator.validateResponse(
                        endpoint, sample.method(), sample.response().get()));
        List<RuleViolation> violations = validator.validateRequest(sample.request()).violations().stream()
                .filter(found -> !sample.isAuthored() || !found.code().equals(ViolationCodes.ACCEPT))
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
