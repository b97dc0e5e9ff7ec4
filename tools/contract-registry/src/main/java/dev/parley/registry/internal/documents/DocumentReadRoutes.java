package dev.parley.registry.internal.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ServiceInventory;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.database.DocumentTable;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes that read documents. They return the stored text without parsing it. */
public record DocumentReadRoutes(DocumentTable table) {

    public List<HttpRoute> routes(RequestAuthenticator authenticator) {
        return List.of(
                new HttpRoute("GET", "/api/me", authenticator, AccessScope.READ, DocumentReadRoutes::describeCaller),
                new HttpRoute("GET", "/api/documents", authenticator, AccessScope.READ, this::list),
                new HttpRoute(
                        "GET",
                        "/api/documents/{service}",
                        authenticator,
                        AccessScope.READ,
                        DocumentReadRoutes::inventory),
                new HttpRoute(
                        "GET",
                        "/api/documents/{service}/{kind}/{group}/{name}",
                        authenticator,
                        AccessScope.READ,
                        this::read));
    }

    /** Builds a selection from the API's parameters. Returns empty if {@code kind} is missing. */
    static Optional<DocumentSelector> parseSelection(Function<String, Optional<String>> parameter) {
        return parameter
                .apply("kind")
                .map(kind -> new DocumentSelector(
                        parameter.apply("service").orElse(null),
                        DocumentKind.named(SafeFileNames.of(kind)),
                        parameter.apply("group").orElse(null),
                        parameter.apply("prefix").orElse(""),
                        parameter.apply("status").orElse(null),
                        parameter.apply("consumer").orElse(null)));
    }

    static DocumentAddress parseAddress(String path) {
        return DocumentAddress.parse(path)
                .orElseThrow(
                        () -> HttpProblemException.malformed(
                                "\"" + Text.shorten(path, 80)
                                        + "\" is not a document's path, which is like castle-service/fixtures/getCastle/3f9a1c07be52."));
    }

    private static void describeCaller(AuthorizedRequest request) {
        AuthenticatedCaller caller = request.caller();
        ObjectNode json = Json.object().put("id", caller.keyId()).put("owner", caller.owner());
        caller.scopes().stream().sorted().map(EnumNames::of).forEach(json.putArray("scopes")::add);
        new TreeSet<>(caller.services()).forEach(json.putArray("services")::add);
        request.respond(json);
    }

    private static void inventory(AuthorizedRequest request) {
        ServiceInventory inventory = request.store().inventory(request.context().pathParam("service"));
        ObjectNode json = Json.object();
        inventory.kinds().stream().map(DocumentKind::name).forEach(json.putArray("kinds")::add);
        inventory.protocols().forEach(json.putArray("protocols")::add);
        request.respond(json);
    }

    private void read(AuthorizedRequest request) {
        DocumentAddress address = parseAddress(Stream.of("service", "kind", "group", "name")
                .map(request.context()::pathParam)
                .collect(Collectors.joining("/")));
        request.respondWithJsonText(
                200,
                toJson(table.find(address)
                        .orElseThrow(() -> new HttpProblemException(
                                404,
                                RegistryRefusedException.NO_DOCUMENT,
                                "There is no document " + address.path() + "."))));
    }

    private void list(AuthorizedRequest request) {
        Optional<DocumentSelector> selection = parseSelection(request::query);
        if (selection.isEmpty()
                && Stream.of("service", "group", "prefix", "status", "consumer")
                        .anyMatch(name -> request.query(name).isPresent())) {
            throw HttpProblemException.malformed("A filter needs \"kind\" beside it.");
        }
        String order = request.query("order").orElse("path");
        if (!order.equals("path") && !order.equals("newest")) {
            throw HttpProblemException.malformed("\"order\" must be path or newest.");
        }
        DocumentTable.RowPage page = table.page(
                selection,
                new DocumentPageRequest(
                        order.equals("newest"), request.query("after").orElse(""), request.limit()));
        String next = page.next()
                .map(cursor -> Json.compact(TextNode.valueOf(cursor)))
                .orElse("null");
        request.respondWithJsonText(
                200,
                page.rows().stream()
                        .map(DocumentReadRoutes::toJson)
                        .collect(Collectors.joining(",", "{\"items\":[", "],\"next\":" + next + "}")));
    }

    /** Concatenation is safe: an address or a digest has no character that JSON must escape. */
    private static String toJson(DocumentTable.Row row) {
        return "{\"path\":\"" + row.address().path() + "\",\"digest\":\"" + row.digest() + "\",\"document\":"
                + row.body() + "}";
    }
}
