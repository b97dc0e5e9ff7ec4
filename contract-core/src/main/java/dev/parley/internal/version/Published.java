package dev.parley.internal.version;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Relied;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One published version of a service. Its content never changes.
 *
 * @param spec the hash under which the copy of its spec is stored
 * @param labels such as its branch, commit, owner and team; they are not part of the content
 * @param manifestSummary the summary of its manifest, if it has one
 */
public record Published(
        String service,
        String version,
        Optional<String> spec,
        List<Frozen> fixtures,
        Map<String, String> labels,
        List<LeftOut> leftOut,
        Instant at,
        Optional<Declaration> declaration) {
    public static final Comparator<Published> NEWEST_FIRST = Comparator.comparing(Published::at)
            .thenComparing(Published::version)
            .reversed();

    static final String KIND = "versions";

    /** The services whose fixtures it depends on. */
    public Set<String> providers() {
        return fixtures.stream().map(Frozen::provider).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Its providers, and the dependencies that its manifest declares. */
    public Set<String> needed() {
        Set<String> needed = new TreeSet<>(providers());
        needs().stream()
                .filter(need -> need.kind() == Need.Kind.DEPENDENCY)
                .forEach(need -> needed.add(need.service()));
        return needed;
    }

    /** The other services that its manifest requires. */
    public List<Need> needs() {
        return declaration.map(Declaration::needs).orElse(List.of());
    }

    /**
     * The version that other services' ranges are matched against: the manifest's version, or else the published name,
     * which may be any text.
     */
    public String semver() {
        return declaration.map(Declaration::semver).orElse(version);
    }

    /** Loads the fixtures of one provider that this version depends on. */
    public List<Relied> relianceOn(String provider, Store store) {
        return fixtures.stream()
                .filter(fixture -> fixture.provider().equals(provider))
                .map(fixture -> fixture.thaw(store))
                .toList();
    }

    static Key key(String service, String version) {
        return new Key(service, KIND, version, Digest.of(service + "\n" + version, 16));
    }

    /** The content and the publication metadata, as one document. */
    public ObjectNode document() {
        return new Stamp(at, labels, leftOut).document(service, version).setAll(content());
    }

    /**
     * The document that is stored under the version's key. It is identical wherever and whenever the version is
     * published, so that git can merge it.
     */
    ObjectNode content() {
        ObjectNode document = Stored.blank().put("service", service).put("version", version);
        document.put("spec", spec.orElse(null));
        ArrayNode relied = document.putArray("fixtures");
        fixtures.forEach(fixture -> relied.addObject()
                .put("provider", fixture.provider())
                .put("operation", fixture.operation())
                .put("id", fixture.id())
                .put("content", fixture.content())
                .put("approved", fixture.wasApproved()));
        declaration.ifPresent(declared -> document.set("manifest", declared.document()));
        return document.put("seal", seal(document));
    }

    static Published read(Stored stored, Store store) {
        ObjectNode document = stored.readable();
        String service = stored.text(document, "service");
        String version = stored.text(document, "version");
        stored.requireAt(key(service, version), store);
        if (!seal(document).equals(stored.text(document, "seal"))) {
            throw new ParleyException(
                    stored.location() + " is not as it was published. " + Restore.advice(stored.location()));
        }
        List<Frozen> fixtures = new ArrayList<>();
        for (JsonNode fixture : document.path("fixtures")) {
            fixtures.add(new Frozen(
                    stored.text(fixture, "provider"),
                    stored.text(fixture, "operation"),
                    stored.text(fixture, "id"),
                    stored.text(fixture, "content"),
                    fixture.path("approved").asBoolean()));
        }
        Stamp stamp = document.has("publishedAt") ? Stamp.read(stored) : Stamp.first(service, version, store);
        return new Published(
                service,
                version,
                Optional.ofNullable(document.path("spec").textValue()),
                fixtures,
                stamp.labels(),
                stamp.leftOut(),
                stamp.at(),
                Optional.ofNullable(document.get("manifest")).map(declared -> Declaration.read(declared, stored)));
    }

    /** Detects damage: a line lost in a merge would make the version appear to require less than it does. */
    private static String seal(JsonNode document) {
        ArrayNode sealed = Json.array().add(document.path("spec")).add(document.path("fixtures"));
        if (document.has("manifest")) {
            sealed.add(document.get("manifest"));
        }
        return Digest.of(Json.compact(Json.canonical(sealed)), 16);
    }

    @Override
    public String toString() {
        return service + " " + version;
    }
}
