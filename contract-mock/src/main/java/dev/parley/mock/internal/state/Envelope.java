package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.Issued;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fills in the metadata around a resource or list: counts, cursors and links. It recognizes them by name. */
final class Envelope {
    private static final Set<String> GOOD_NEWS = Names.of("success ok deleted successful");
    private static final Set<String> TOTAL = Names.of(
            "total totalcount totalitems totalelements totalresults totalsize totalrecords totalentries odatacount");
    private static final int DEEPEST = 3;

    private final Optional<Page> page;
    private final List<Issued> cursors = new ArrayList<>();

    Envelope(Optional<Page> page) {
        this.page = page;
    }

    static boolean isGoodNews(String name) {
        return GOOD_NEWS.contains(Names.plain(name));
    }

    /** Returns the first location at which a cursor was issued, if any. */
    List<Issued> cursor() {
        return cursors.stream().limit(1).toList();
    }

    void fill(ObjectNode body, Shape shape) {
        fill(body, shape, JsonPath.ROOT, "", 1);
    }

    Headers fill(Headers usual, List<Parameter> declared) {
        Headers headers = usual;
        for (Parameter header : declared) {
            String name = Names.plain(header.name().replaceFirst("(?i)^x-(pagination-)?", ""));
            String place = "header " + header.name().toLowerCase(Locale.ROOT);
            Optional<JsonNode> value = name.equals("link")
                    ? page.flatMap(Page::nextLink).map(link -> TextNode.valueOf("<" + link + ">; rel=\"next\""))
                    : first(
                            candidates(name, header.schema().shape(), false),
                            header.schema().shape(),
                            true);
            if (value.isPresent()) {
                note(value.get(), place);
                headers = headers.with(header.name(), Json.text(value.get()));
            } else if (header.required() && (isAboutOtherPage(name) || name.equals("link"))) {
                headers = headers.with(header.name(), "");
            }
        }
        return headers;
    }

    /** @param namePrefix the part of the parent's name that qualifies its fields, as in {@code next.href} */
    private void fill(ObjectNode object, Shape shape, String path, String outer, int depth) {
        boolean hasTotal = shape.propertyNames().stream().anyMatch(name -> TOTAL.contains(Names.plain(name)));
        for (String name : shape.propertyNames()) {
            Shape inner = shape.property(name);
            String meaning = outer + Names.plain(name);
            String place = JsonPath.member(path, name);
            if (object.has(name)) {
                if (object.get(name) instanceof ObjectNode wrapper && page.isPresent() && depth == 1) {
                    fill(wrapper, inner, place, "", depth + 1);
                }
            } else if (isAboutOtherPage(meaning) && !leadsSomewhere(meaning)) {
                nothing(inner, Shapes.requires(shape, name)).ifPresent(value -> object.set(name, value));
            } else if (inner.mayBe("object") && depth < DEEPEST) {
                ObjectNode nested = Json.object();
                fill(
                        nested,
                        inner,
                        place,
                        isAboutOtherPage(meaning) || meaning.equals("self") ? meaning.replace("page", "") : "",
                        depth + 1);
                if (!nested.isEmpty()) {
                    object.set(name, nested);
                }
            } else {
                first(candidates(meaning, inner, hasTotal), inner, false)
                        .ifPresent(value -> object.set(name, note(value, place)));
            }
        }
    }

    private List<?> candidates(String name, Shape shape, boolean hasTotal) {
        if (isGoodNews(name) && !name.equals("deleted")) {
            return List.of(true);
        }
        if (name.equals("errors")) {
            return List.of(List.of());
        }
        return page.map(known -> Facts.of(
                        known, TOTAL.contains(name) || (name.equals("count") && !hasTotal) ? "total" : name, shape))
                .orElse(List.of());
    }

    private static Optional<JsonNode> first(List<?> candidates, Shape shape, boolean isText) {
        for (Object candidate : candidates) {
            JsonNode value = JavaValues.toJson(candidate);
            Optional<JsonNode> fitting = value.isNumber() || isText
                    ? Shapes.typed(value, shape)
                    : Optional.of(value).filter(shape::admits);
            if (fitting.isPresent()) {
                return fitting;
            }
        }
        return Optional.empty();
    }

    /** A generated value here would make the client request pages forever. */
    private static Optional<JsonNode> nothing(Shape shape, boolean isRequired) {
        return Stream.<JsonNode>of(NullNode.instance, TextNode.valueOf(""), IntNode.valueOf(0), Json.object())
                .filter(value -> isRequired || value.isNull())
                .filter(shape::admits)
                .findFirst();
    }

    private static boolean isAboutOtherPage(String name) {
        return name.startsWith("next")
                || name.startsWith("prev")
                || List.of("cursor", "after", "continuationtoken", "odatanextlink", "marker")
                        .contains(name);
    }

    private boolean leadsSomewhere(String name) {
        return page.filter(known -> name.startsWith("prev") ? known.offset() > 0 : known.hasNext())
                .isPresent();
    }

    private JsonNode note(JsonNode value, String place) {
        page.flatMap(Page::nextCursor)
                .filter(cursor -> value.isTextual()
                        && Pattern.compile(Pattern.quote(cursor) + "(?!\\w)")
                                .matcher(value.asText())
                                .find())
                .ifPresent(cursor -> {
                    String parameter = value.asText().equals(cursor)
                            ? ""
                            : page.orElseThrow()
                                    .paging()
                                    .name(Paging.Part.CURSOR)
                                    .orElse("");
                    cursors.add(new Issued(cursor, place, parameter, false));
                });
        return value;
    }
}
