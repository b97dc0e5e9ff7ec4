package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.Scalars;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Fills the requests of one operation with values that exist at the provider: the user's values, or else the ids of
 * resources that it creates. An id found in a list belongs to data from before the run, so it is used only for
 * read-only operations.
 */
final class Feed {
    private final Endpoint tested;
    private final Checker checker;
    private final Options options;
    private final Wire wire;
    private final Map<String, JsonNode> params;
    private final Freshness freshness;

    /** For each collection, the exchange that returned one of its resources. */
    private final Map<String, Optional<Trial>> things = new HashMap<>();

    Feed(
            Endpoint tested,
            Checker checker,
            Options options,
            Wire wire,
            Map<String, JsonNode> params,
            Freshness freshness) {
        this.tested = tested;
        this.checker = checker;
        this.options = options;
        this.wire = wire;
        this.params = params;
        this.freshness = freshness;
    }

    /** Creates a full and a minimal resource before a list is read, because an empty list conforms to any schema. */
    void stock() {
        if (tested.method().equals("GET")) {
            basics("POST", Resources.blank(tested.wirePath())).ifPresent(basics -> {
                send(basics.full());
                send(basics.minimal());
            });
        }
    }

    boolean knows(Site site) {
        return site.path().size() <= (site.body() == null ? 0 : 1)
                && valueFor(site, tested).isPresent();
    }

    /** Returns the exchange that supplied the id that is now used at this location. */
    Optional<Trial> sourceOf(Site site) {
        return Resources.collectionOf(site, tested)
                .flatMap(collection -> things.getOrDefault(collection, Optional.empty()));
    }

    Case filled(Case given) {
        Call call = given.call();
        for (Site site : Site.named(given.call())) {
            if (!given.isAbout(site)
                    || (given.site() != null
                            && given.site().body() != null
                            && given.site().path().isEmpty())) {
                Optional<JsonNode> value = valueFor(site, call.endpoint());
                call = value.isPresent() ? site.with(call, value.get()) : call;
            }
        }
        return given.with(call);
    }

    /**
     * Forgets the known resources after a change, because the next case cannot use one that was deleted, cancelled or
     * renamed.
     */
    void used(Trial trial) {
        if (trial.wasAccepted() && !Options.isSafe(tested) && tested.wirePath().contains("{")) {
            things.values().removeIf(Optional::isPresent);
        }
    }

    private Optional<JsonNode> valueFor(Site site, Endpoint endpoint) {
        JsonNode given = params.get(site.name());
        if (given != null) {
            return Optional.of(
                    site.shape().admits(given) || given.isContainerNode()
                            ? given
                            : Scalars.read(Json.text(given), site.shape()));
        }
        return Resources.collectionOf(site, endpoint)
                .flatMap(this::thing)
                .flatMap(trial -> Resources.idIn(trial, site));
    }

    private Optional<Trial> thing(String collection) {
        Optional<Trial> known = things.putIfAbsent(collection, Optional.empty());
        if (known != null) {
            return known;
        }
        Optional<Trial> found = basics("POST", collection)
                .flatMap(basics -> Stream.concat(Stream.of(basics.full()), basics.all().stream())
                        .distinct()
                        .limit(4)
                        .map(this::send)
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(Function.identity()))
                .or(() -> Options.isSafe(tested)
                        ? basics("GET", collection).flatMap(basics -> send(basics.minimal()))
                        : Optional.empty());
        things.put(collection, found);
        return found;
    }

    private Optional<Basics> basics(String method, String collection) {
        try {
            return Resources.on(checker.spec(), method, collection)
                    .filter(endpoint -> options.ban(endpoint).isEmpty())
                    .map(endpoint -> Basics.of(checker, endpoint, options.seed()));
        } catch (Unsatisfiable | SpecFlaw reportedUnderItsOwnName) {
            return Optional.empty();
        }
    }

    private Optional<Trial> send(Case given) {
        Optional<Trial> trial = wire.ready(filled(given)).map(wire::send);
        if (trial.filter(Freshness::maySuit).isPresent()) {
            trial = wire.ready(filled(freshness.of(given))).map(wire::send);
        }
        return trial.filter(Trial::wasAccepted);
    }
}
