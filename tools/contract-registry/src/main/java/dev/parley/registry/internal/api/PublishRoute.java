package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.VersionRepository;
import dev.parley.registry.internal.access.AccessDeniedException;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.changes.StoreConflictException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.tasks.internal.VersionJson;
import dev.parley.tasks.internal.publish.ConsumerRequiredFixtures;
import dev.parley.tasks.internal.publish.PublishChecks;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The route that publishes a version, after the same checks as {@code parley publish}. */
final class PublishRoute {
    private static final SpecFileLocation REQUEST_SOURCE = new SpecFileLocation("parley:/spec", "spec");
    private static final String[] LABELS = {"branch", "commit", "owner", "team"};

    private PublishRoute() {}

    static void publish(RestApiCall call) {
        String service = call.pathParameter("service");
        String version = call.pathParameter("version");
        call.request().caller().require(AccessScope.RECORD, service);
        JsonBodyReader body = call.body("spec", "consumers", "labels", "refuseBreaking", "force");
        Map<String, String> labels = labels(body);
        List<String> otherNames = body.names("consumers").orElse(List.of());
        boolean isForced = body.flag("force").orElse(false);
        boolean rejectsBreaking = body.flag("refuseBreaking").orElse(false);
        Optional<OpenApiSpec> spec = spec(body);

        Store store = call.store();
        Set<String> names = new TreeSet<>(otherNames);
        names.add(service);
        ConsumerRequiredFixtures requiredFixtures = ConsumerRequiredFixtures.of(names, store);
        PublishChecks checks = new PublishChecks(store, service, spec, requiredFixtures);
        List<String> errors = new ArrayList<>();
        if (!isForced) {
            checks.requireSomethingToPublish(otherNames, false);
            checks.lintErrors(ProjectContext.ofProcess()).ifPresent(errors::add);
            checks.serviceNameMismatch(Set.of()).ifPresent(errors::add);
        }
        if (rejectsBreaking
                && new VersionRepository(store).find(service, version).isEmpty()) {
            errors.addAll(checks.breakingChanges());
        }
        if (!errors.isEmpty()) {
            throw new ParleyException(service + " " + version + " was not published.\n" + String.join("\n", errors));
        }
        List<String> warnings = checks.warnings(Set::of, false);
        List<LeftOutFixture> leftOut =
                requiredFixtures.leftOut().stream().map(LeftOutFixture::of).toList();
        VersionPublisher.Outcome outcome = write(
                new VersionPublisher(
                        service, version, spec.map(SpecBundler::bundle), requiredFixtures.fixtures(), labels, leftOut),
                store);
        ObjectNode json =
                VersionJson.of(outcome.published()).put("published", true).put("new", outcome.isNew());
        warnings.forEach(json.putArray("warnings")::add);
        call.request().respond(outcome.isNew() ? 201 : 200, json);
    }

    private static VersionPublisher.Outcome write(VersionPublisher publisher, Store store) {
        try {
            return publisher.publishTo(store);
        } catch (ParleyException e) {
            boolean isAlreadyPublished = !(e instanceof AccessDeniedException)
                    && new VersionRepository(store)
                            .find(publisher.service(), publisher.version())
                            .isPresent();
            throw isAlreadyPublished ? new StoreConflictException(String.valueOf(e.getMessage())) : e;
        }
    }

    private static Optional<OpenApiSpec> spec(JsonBodyReader body) {
        return body.value("spec", "an OpenAPI document, or its text", value -> value.isObject() || value.isTextual())
                .map(value -> value.isObject()
                        ? value
                        : Json.parseFile(value.asText().getBytes(UTF_8), REQUEST_SOURCE.name()))
                .map(tree -> new OpenApiSpec(
                        SpecDocuments.selfContained(REQUEST_SOURCE, tree).quietCopy()));
    }

    private static Map<String, String> labels(JsonBodyReader body) {
        Map<String, String> labels = new TreeMap<>();
        body.object("labels", LABELS).ifPresent(given -> {
            for (String name : LABELS) {
                given.text(name)
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> labels.put(name, JsonBodyReader.validateName("labels." + name, text)));
            }
        });
        return labels;
    }
}
