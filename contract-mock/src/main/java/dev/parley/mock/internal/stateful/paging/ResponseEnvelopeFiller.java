package dev.parley.mock.internal.stateful.paging;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.http.sequence.ServerIssuedValue;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.OperationSchemas;
import dev.parley.mock.internal.stateful.paging.PaginationParameters.ParameterRole;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fills in the metadata around a resource or list: counts, cursors and links. It recognizes them by name. */
public final class ResponseEnvelopeFiller {
    private static final Set<String> SUCCESS_FLAGS = Text.wordSet("success ok deleted successful");
    private static final Set<String> TOTAL_FIELDS = Text.wordSet(
            "total totalcount totalitems totalelements totalresults totalsize totalrecords totalentries odatacount");
    private static final int MAX_DEPTH = 3;

    private final Optional<ResourceListPage> page;
    private final List<ServerIssuedValue> cursors = new ArrayList<>();

    public ResponseEnvelopeFiller(Optional<ResourceListPage> page) {
        this.page = page;
    }

    public static boolean isSuccessFlag(String name) {
        return SUCCESS_FLAGS.contains(FuzzyNameMatcher.normalize(name));
    }

    /** Returns the first location at which a cursor was issued, if any. */
    public List<ServerIssuedValue> issuedCursor() {
        return cursors.stream().limit(1).toList();
    }

    public void fill(ObjectNode body, SchemaShape shape) {
        fill(body, shape, JsonPath.ROOT, "", 1);
    }

    public Headers fill(Headers defaults, List<Parameter> declared) {
        Headers headers = defaults;
        for (Parameter header : declared) {
            String name = FuzzyNameMatcher.normalize(header.name().replaceFirst("(?i)^x-(pagination-)?", ""));
            String location = "header " + header.name().toLowerCase(Locale.ROOT);
            SchemaShape shape = header.shape();
            Optional<JsonNode> value = name.equals("link")
                    ? page.flatMap(ResourceListPage::nextLink)
                            .map(link -> TextNode.valueOf("<" + link + ">; rel=\"next\""))
                    : firstValid(candidates(name, shape, false), shape, true);
            if (value.isPresent()) {
                trackCursor(value.get(), location);
                headers = headers.with(header.name(), Json.text(value.get()));
            } else if (header.required() && (refersToOtherPage(name) || name.equals("link"))) {
                headers = headers.with(header.name(), "");
            }
        }
        return headers;
    }

    /** @param namePrefix the part of the parent's name that qualifies its fields, as in {@code next.href} */
    private void fill(ObjectNode object, SchemaShape shape, JsonPath path, String namePrefix, int depth) {
        boolean hasTotal = shape.propertyNames().stream()
                .anyMatch(name -> TOTAL_FIELDS.contains(FuzzyNameMatcher.normalize(name)));
        for (String name : shape.propertyNames()) {
            SchemaShape inner = shape.property(name);
            String qualifiedName = namePrefix + FuzzyNameMatcher.normalize(name);
            JsonPath location = path.child(name);
            if (object.has(name)) {
                if (object.get(name) instanceof ObjectNode wrapper && page.isPresent() && depth == 1) {
                    fill(wrapper, inner, location, "", depth + 1);
                }
            } else if (refersToOtherPage(qualifiedName) && !otherPageExists(qualifiedName)) {
                emptyValue(inner, shape.requires(name)).ifPresent(value -> object.set(name, value));
            } else if (inner.mayBe("object") && depth < MAX_DEPTH) {
                ObjectNode nested = Json.object();
                boolean isLink = refersToOtherPage(qualifiedName) || qualifiedName.equals("self");
                fill(nested, inner, location, isLink ? qualifiedName.replace("page", "") : "", depth + 1);
                if (!nested.isEmpty()) {
                    object.set(name, nested);
                }
            } else {
                firstValid(candidates(qualifiedName, inner, hasTotal), inner, false)
                        .ifPresent(value -> object.set(name, trackCursor(value, location.toString())));
            }
        }
    }

    private List<?> candidates(String name, SchemaShape shape, boolean hasTotal) {
        if (isSuccessFlag(name) && !name.equals("deleted")) {
            return List.of(true);
        }
        if (name.equals("errors")) {
            return List.of(List.of());
        }
        boolean isTotal = TOTAL_FIELDS.contains(name) || (name.equals("count") && !hasTotal);
        return page.isEmpty()
                ? List.of()
                : PaginationFieldValues.candidates(page.get(), isTotal ? "total" : name, shape);
    }

    private static Optional<JsonNode> firstValid(List<?> candidates, SchemaShape shape, boolean isText) {
        for (Object candidate : candidates) {
            JsonNode value = JavaJsonConverter.toJson(candidate);
            Optional<JsonNode> valid = value.isNumber() || isText
                    ? OperationSchemas.coerce(value, shape)
                    : Optional.of(value).filter(shape::allows);
            if (valid.isPresent()) {
                return valid;
            }
        }
        return Optional.empty();
    }

    /** A generated value here would make the client request pages forever. */
    private static Optional<JsonNode> emptyValue(SchemaShape shape, boolean isRequired) {
        return Stream.<JsonNode>of(NullNode.instance, TextNode.valueOf(""), IntNode.valueOf(0), Json.object())
                .filter(value -> isRequired || value.isNull())
                .filter(shape::allows)
                .findFirst();
    }

    private static boolean refersToOtherPage(String name) {
        return name.startsWith("next")
                || name.startsWith("prev")
                || List.of("cursor", "after", "continuationtoken", "odatanextlink", "marker")
                        .contains(name);
    }

    private boolean otherPageExists(String name) {
        return page.filter(known -> name.startsWith("prev") ? known.offset() > 0 : known.hasNext())
                .isPresent();
    }

    private JsonNode trackCursor(JsonNode value, String location) {
        String cursor = page.flatMap(ResourceListPage::nextCursor).orElse(null);
        String text = value.textValue();
        if (cursor != null
                && text != null
                && Pattern.compile(Pattern.quote(cursor) + "(?!\\w)")
                        .matcher(text)
                        .find()) {
            String parameter = page.get().paging().name(ParameterRole.CURSOR).orElse("");
            cursors.add(new ServerIssuedValue(cursor, location, text.equals(cursor) ? "" : parameter, false));
        }
        return value;
    }
}
