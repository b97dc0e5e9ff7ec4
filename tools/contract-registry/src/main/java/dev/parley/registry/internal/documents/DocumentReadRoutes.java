package dev.parley.registry.internal.documents;

import static dev.parley.registry.internal.access.AccessScope.READ;
import static dev.parley.registry.internal.http.HttpProblemException.malformed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.database.DocumentTable;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes that read documents. They return the stored text without parsing it. */
public record DocumentReadRoutes(DocumentTable table) {

    public List<HttpRoute> routes(RequestAuthenticator auth) {
        return List.of(
                auth.json("GET", "/api/me", READ, request -> request.caller().toJson()),
                auth.route("GET", "/api/documents", READ, this::list),
                auth.json("GET", "/api/documents/{service}", READ, DocumentReadRoutes::inventory),
                auth.route("GET", "/api/documents/{service}/{kind}/{group}/{name}", READ, this::read));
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
        String hint = " is not a document's path, which is like castle-service/fixtures/getCastle/3f9a1c07be52.";
        return DocumentAddress.parse(path).orElseThrow(() -> malformed("\"" + Text.shorten(path, 80) + "\"" + hint));
    }

    private static JsonNode inventory(AuthorizedRequest request) {
        StoredKindsAndProtocols inventory =
                request.store().inventory(request.context().pathParam("service"));
        ObjectNode json = Json.object();
        inventory.kinds().stream().map(DocumentKind::name).forEach(json.putArray("kinds")::add);
        inventory.protocols().forEach(json.putArray("protocols")::add);
        return json;
    }

    private void read(AuthorizedRequest request) {
        Stream<String> parts = Stream.of("service", "kind", "group", "name").map(request.context()::pathParam);
        DocumentAddress address = parseAddress(parts.collect(Collectors.joining("/")));
        String missing = "There is no document " + address.path() + ".";
        DocumentTable.Row row = table.find(address)
                .orElseThrow(() -> new HttpProblemException(404, RegistryRefusedException.NO_DOCUMENT, missing));
        request.respond(toJson(row));
    }

    private void list(AuthorizedRequest request) {
        Optional<DocumentSelector> selection = parseSelection(request::query);
        Stream<String> filters = Stream.of("service", "group", "prefix", "status", "consumer");
        if (selection.isEmpty() && filters.anyMatch(name -> request.query(name).isPresent())) {
            throw malformed("A filter needs \"kind\" beside it.");
        }
        String order =
                JsonBodyReader.requireOneOf("order", request.query("order").orElse("path"), "path", "newest");
        String after = request.query("after").orElse("");
        DocumentTable.RowPage page =
                table.page(selection, new DocumentPageRequest(order.equals("newest"), after, request.limit()));
        String next = page.next().map(TextNode::valueOf).map(Json::compact).orElse("null");
        Stream<String> items = page.rows().stream().map(DocumentReadRoutes::toJson);
        request.respond(items.collect(Collectors.joining(",", "{\"items\":[", "],\"next\":" + next + "}")));
    }

    /** Concatenation is safe: an address or a digest has no character that JSON must escape. */
    private static String toJson(DocumentTable.Row row) {
        return "{\"path\":\"" + row.address().path() + "\",\"digest\":\"" + row.digest() + "\",\"document\":"
                + row.body() + "}";
    }
}
