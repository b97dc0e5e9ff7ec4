package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides what one request does to a collection of a stateful mock. */
record Crud(Resources resources, Holdings holdings, Visit visit) {
    /** Empty if the request is not a plain CRUD operation. It then gets the usual stateless response. */
    Optional<Result> result(Catalog.Use use) {
        Optional<String> id =
                use.idVariable().map(this::pathId).or(() -> visit.chosenId().map(Json::text));
        boolean isAboutOne = use.role() != Role.LIST && use.role() != Role.CREATE;
        boolean isOtherBody = visit.body().isArray() && !(use.role() == Role.PATCH && JsonPatch.isOne(visit.body()));
        if ((isAboutOne && id.isEmpty()) || isOtherBody || (use.role() == Role.LIST && !isListable())) {
            return Optional.empty();
        }
        site().missingParent(resources.catalog(), holdings).ifPresent(cause -> {
            throw new Declined(Declined.Reason.MISSING, cause + ".");
        });
        if (!isAboutOne) {
            return use.role() == Role.LIST
                    ? new Listing(resources, visit).of(site().contents(holdings))
                    : Optional.of(create(visit.chosenId(), true));
        }
        Optional<Held> held = holdings.find(site().shelf(), id.orElseThrow());
        return Optional.of(held.isPresent() ? onHeld(use.role(), held.get()) : onMissing(use.role(), id.orElseThrow()));
    }

    private Result onHeld(Role role, Held held) {
        return switch (role) {
            case REPLACE ->
                store(making().replace(
                                held,
                                visit.fields(),
                                visit.layout()
                                        .map(layout -> Form.settable(layout.shape()))
                                        .orElse(List.of())));
            case PATCH -> store(patch(held));
            case DELETE -> showing().deleted(held).changing(() -> holdings.remove(site().shelf(), held));
            default -> showing().read(held);
        };
    }

    private Result onMissing(Role role, String id) {
        if ((role == Role.REPLACE || role == Role.PATCH) && site().kind().isCreatedBy(visit.endpoint())) {
            return create(Optional.of(TextNode.valueOf(id)), site().kind().onAll.contains(visit.endpoint()));
        }
        throw new Declined(Declined.Reason.MISSING, site().path() + " has no such resource.");
    }

    private Result create(Optional<JsonNode> chosen, boolean isOnCollection) {
        Form form = site().form();
        Predicate<String> isTaken = id -> holdings.find(site().shelf(), id).isPresent();
        if (chosen.map(Json::text).filter(isTaken).isPresent()) {
            throw new Declined(Declined.Reason.CONFLICT, site().path() + " already has a resource with that id.");
        }
        long serial = holdings.nextSerial();
        JsonNode id = chosen.map(own -> Ids.fitted(own, form.idShapes()).orElse(own))
                .orElseGet(() -> Ids.make(form, serial, resources.mode, isTaken));
        Held held = making().make(id, serial, visit.fields(), false);
        return showing()
                .created(held, chosen.isPresent(), isOnCollection ? pathOf(held) : Optional.empty())
                .changing(() -> holdings.put(site().shelf(), List.of(held)));
    }

    private Held patch(Held held) {
        Patching patching = new Patching(site().form(), held);
        boolean isMergePatch = visit.call()
                .body()
                .filter(body -> body.mediaType().subtype().contains("merge-patch"))
                .isPresent();
        ObjectNode patched = visit.body().isArray()
                ? patching.patched(visit.body())
                : patching.merged(visit.fields(), visit.layout().map(Layout::shape), isMergePatch);
        return held.with(making().settled(held.id(), patched), patching.written(patched));
    }

    private Result store(Held held) {
        return showing().changed(held).changing(() -> holdings.put(site().shelf(), List.of(held)));
    }

    /** Returns the path at which the resource can be read, under the base path that the client used. */
    private Optional<String> pathOf(Held held) {
        Kind home = site().kind().home;
        return home.one("GET").or(() -> home.onOne.stream().findFirst()).map(read -> {
            List<String> sent = PathForm.of(visit.request().path()).segments();
            PathForm own = PathForm.of(read.wirePath());
            int base = Math.max(0, sent.size() - site().path().size());
            StringBuilder path = new StringBuilder();
            sent.subList(0, base).forEach(segment -> path.append('/').append(segment));
            for (int i = 0; i < own.size() - 1; i++) {
                path.append('/')
                        .append(
                                own.segments().get(i).contains("{")
                                        ? sent.get(base + i)
                                        : own.segments().get(i));
            }
            return path + "/" + Percent.encode(held.key())
                    + (read.wirePath().endsWith(".json")
                            ? ".json"
                            : read.wirePath().endsWith("/") ? "/" : "");
        });
    }

    /**
     * The members of {@code /users/{id}/repos} are known only if they were added there or have a field that names the
     * user.
     */
    private boolean isListable() {
        return !site().isBranch()
                || site().kind().creation().isPresent()
                || !site().parentFields().isEmpty()
                || !site().contents(holdings).isEmpty();
    }

    private String pathId(String variable) {
        return visit.call().arguments().stream()
                .filter(argument -> argument.parameter().place() == Place.PATH
                        && argument.parameter().name().equals(variable)
                        && argument.value().isValueNode())
                .map(argument -> Json.text(argument.value()))
                .findFirst()
                .orElseGet(() -> site().variables().getOrDefault(variable, ""));
    }

    private Site site() {
        return visit.site();
    }

    private Making making() {
        return new Making(resources, site());
    }

    private Showing showing() {
        return new Showing(resources, visit);
    }
}
