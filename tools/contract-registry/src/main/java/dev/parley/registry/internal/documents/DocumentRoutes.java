package dev.parley.registry.internal.documents;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Refused;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.database.Rows;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The routes that read documents. They return the stored text without parsing it. */
public record DocumentRoutes(Rows rows) {

    public List<Route> routes(Door door) {
        return List.of(
                new Route("GET", "/api/me", door, Scope.READ, DocumentRoutes::me),
                new Route("GET", "/api/documents", door, Scope.READ, this::list),
                new Route("GET", "/api/documents/{service}/{kind}/{group}/{name}", door, Scope.READ, this::read));
    }

    /** Builds a selection from the API's parameters. Returns empty if {@code kind} is missing. */
    static Optional<Selection> selection(Function<String, Optional<String>> part) {
        return part.apply("kind")
                .map(kind -> new Selection(
                        part.apply("service").orElse(null),
                        kind,
                        part.apply("group").orElse(null),
                        part.apply("prefix").orElse(""),
                        part.apply("status").orElse(null),
                        part.apply("consumer").orElse(null)));
    }

    static Address address(String path) {
        return Address.parse(path)
                .orElseThrow(
                        () -> Problem.malformed(
                                "\"" + Text.shorten(path, 80)
                                        + "\" is not a document's path, which is like castle-service/fixtures/getCastle/3f9a1c07be52."));
    }

    private static void me(Visit visit) {
        Caller caller = visit.caller();
        ObjectNode json = Json.object().put("id", caller.keyId()).put("owner", caller.owner());
        caller.scopes().stream().sorted().map(Scope::word).forEach(json.putArray("scopes")::add);
        new TreeSet<>(caller.services()).forEach(json.putArray("services")::add);
        visit.reply(json);
    }

    private void read(Visit visit) {
        Address address = address(Stream.of("service", "kind", "group", "name")
                .map(visit.context()::pathParam)
                .collect(Collectors.joining("/")));
        visit.replyJson(
                200,
                json(rows.at(address)
                        .orElseThrow(() -> new Problem(
                                404, Refused.NO_DOCUMENT, "There is no document " + address.path() + "."))));
    }

    private void list(Visit visit) {
        Optional<Selection> selection = selection(visit::query);
        if (selection.isEmpty()
                && Stream.of("service", "group", "prefix", "status", "consumer")
                        .anyMatch(name -> visit.query(name).isPresent())) {
            throw Problem.malformed("A filter needs \"kind\" beside it.");
        }
        String order = visit.query("order").orElse("path");
        if (!order.equals("path") && !order.equals("newest")) {
            throw Problem.malformed("\"order\" must be path or newest.");
        }
        Rows.RowPage page = rows.page(
                selection,
                new Paging(order.equals("newest"), visit.query("after").orElse(""), visit.limit()));
        String next = page.next()
                .map(cursor -> Json.compact(TextNode.valueOf(cursor)))
                .orElse("null");
        visit.replyJson(
                200,
                page.rows().stream()
                        .map(DocumentRoutes::json)
                        .collect(Collectors.joining(",", "{\"items\":[", "],\"next\":" + next + "}")));
    }

    /** Concatenation is safe: an address or a digest has no character that JSON must escape. */
    private static String json(Rows.Row row) {
        return "{\"path\":\"" + row.address().path() + "\",\"digest\":\"" + row.digest() + "\",\"document\":"
                + row.body() + "}";
    }
}
