package dev.parley.registry.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.deploy.PublishChecks;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Source;
import dev.parley.internal.fixture.Reliance;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Bundle;
import dev.parley.internal.version.LeftOut;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.VersionJson;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.access.Denied;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.http.Members;
import dev.parley.registry.internal.ledger.Conflict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The route that publishes a version, after the same checks as {@code parley publish}. */
final class PublishRoute {
    private static final Source SENT = new Source("parley:/spec", "spec");
    private static final String[] LABELS = {"branch", "commit", "owner", "team"};

    private PublishRoute() {}

    static void publish(Asked asked) {
        String service = asked.inPath("service");
        String version = asked.inPath("version");
        asked.visit().caller().require(Scope.RECORD, service);
        Members body = asked.body("spec", "consumers", "labels", "refuseBreaking", "force");
        Map<String, String> labels = labels(body);
        List<String> otherNames = body.names("consumers").orElse(List.of());
        boolean isForced = body.flag("force").orElse(false);
        boolean refusesBreaking = body.flag("refuseBreaking").orElse(false);
        Optional<OpenApi> spec = spec(body);

        Store store = asked.store();
        Set<String> names = new TreeSet<>(otherNames);
        names.add(service);
        Reliance reliance = Reliance.of(names, store);
        PublishChecks checks = new PublishChecks(store, service, spec, reliance);
        List<String> refusals = new ArrayList<>();
        if (!isForced) {
            checks.requireSubstance(otherNames, false);
            checks.lintErrors().ifPresent(refusals::add);
            checks.misnamed(Set.of()).ifPresent(refusals::add);
        }
        if (refusesBreaking && new Versions(store).find(service, version).isEmpty()) {
            refusals.addAll(checks.breaks());
        }
        if (!refusals.isEmpty()) {
            throw new ParleyException(service + " " + version + " was not published.\n" + String.join("\n", refusals));
        }
        List<String> warnings = checks.warnings(Set::of, false);
        List<LeftOut> leftOut = reliance.leftOut().stream().map(LeftOut::of).toList();
        Publication.Outcome outcome = write(
                new Publication(service, version, spec.map(Bundle::of), reliance.fixtures(), labels, leftOut), store);
        ObjectNode json =
                VersionJson.of(outcome.published()).put("published", true).put("new", outcome.isNew());
        warnings.forEach(json.putArray("warnings")::add);
        asked.visit().reply(outcome.isNew() ? 201 : 200, json);
    }

    private static Publication.Outcome write(Publication publication, Store store) {
        try {
            return publication.writeTo(store);
        } catch (ParleyException e) {
            boolean isTaken = !(e instanceof Denied)
                    && new Versions(store)
                            .find(publication.service(), publication.version())
                            .isPresent();
            throw isTaken ? new Conflict(String.valueOf(e.getMessage())) : e;
        }
    }

    private static Optional<OpenApi> spec(Members body) {
        return body.value("spec", "an OpenAPI document, or its text", value -> value.isObject() || value.isTextual())
                .map(value ->
                        value.isObject() ? value : Json.parseFile(value.asText().getBytes(UTF_8), SENT.name()))
                .map(tree -> new OpenApi(Documents.alone(SENT, tree).quietCopy()));
    }

    private static Map<String, String> labels(Members body) {
        Map<String, String> labels = new TreeMap<>();
        body.object("labels", LABELS).ifPresent(given -> {
            for (String name : LABELS) {
                given.text(name)
                        .filter(text -> !text.isBlank())
                        .ifPresent(text -> labels.put(name, Members.name("labels." + name, text)));
            }
        });
        return labels;
    }
}
