package dev.parley.analysis.internal.lint;

import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Place;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Detects a list response without pagination, based on the parameter and field names that APIs commonly use. */
final class Paging {
    private static final Pattern PAGING = Pattern.compile(
            "pag(e|ing|inat)|limit|offset|cursor|marker|continu|next|after|before|since|skip|max|^.?(top|take|start|from|first|last|size|count|range|rows|link)(.?(index|at|id))?$",
            Pattern.CASE_INSENSITIVE);
    private static final Set<String> LIST_NAMES =
            Set.of("data", "items", "results", "content", "records", "value", "values", "entries");

    private Paging() {}

    static boolean isMissing(Endpoint endpoint, Answer answer) {
        Optional<Shape> body = OperationAdvice.json(answer.contents())
                .map(content -> content.schema().shape());
        if (!endpoint.method().equals("GET") || body.isEmpty() || !isList(body.get(), endpoint)) {
            return false;
        }
        Stream<String> parameters = Stream.concat(endpoint.parameters().stream(), answer.headers().stream())
                .filter(parameter -> parameter.place() != Place.PATH
                        && !parameter.name().toLowerCase(Locale.ROOT).contains("rate"))
                .flatMap(parameter -> Stream.concat(
                        Stream.of(parameter.name()), parameter.schema().shape().propertyNames().stream()));
        Stream<String> fields = body.get().propertyNames().stream()
                .flatMap(name -> Stream.concat(Stream.of(name), body.get().property(name).propertyNames().stream()))
                .filter(name -> !name.equals("count"));
        return Stream.concat(parameters, fields)
                .noneMatch(name -> PAGING.matcher(name).find());
    }

    private static boolean isList(Shape body, Endpoint endpoint) {
        return isUnbounded(body)
                || (!endpoint.path().endsWith("}")
                        && body.propertyNames().stream()
                                .anyMatch(name -> (LIST_NAMES.contains(name)
                                                || endpoint.path().endsWith("/" + name))
                                        && isUnbounded(body.property(name))));
    }

    private static boolean isUnbounded(Shape shape) {
        return shape.mayBe("array")
                && shape.keyword("maxItems").isMissingNode()
                && shape.item(0).mayBe("object");
    }
}
