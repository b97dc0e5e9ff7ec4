package dev.parley.analysis.internal.lint.checks;

import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.ParameterLocation;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Detects a list response without pagination, based on the parameter and field names that APIs commonly use. */
final class MissingPaginationCheck {
    private static final Pattern PAGINATION_NAMES = Pattern.compile(
            "pag(e|ing|inat)|limit|offset|cursor|marker|continu|next|after|before|since|skip|max|^.?(top|take|start|from|first|last|size|count|range|rows|link)(.?(index|at|id))?$",
            Pattern.CASE_INSENSITIVE);
    private static final Set<String> LIST_NAMES =
            Set.of("data", "items", "results", "content", "records", "value", "values", "entries");

    private MissingPaginationCheck() {}

    static boolean isMissing(Endpoint endpoint, DeclaredResponse response) {
        Optional<SchemaShape> body = OperationBestPracticeChecks.firstJsonBody(response.contents())
                .map(content -> content.schema().shape());
        if (!endpoint.method().equals("GET") || body.isEmpty() || !isList(body.get(), endpoint)) {
            return false;
        }
        Stream<String> parameters = Stream.concat(endpoint.parameters().stream(), response.headers().stream())
                .filter(parameter -> parameter.location() != ParameterLocation.PATH
                        && !parameter.name().toLowerCase(Locale.ROOT).contains("rate"))
                .flatMap(parameter -> Stream.concat(
                        Stream.of(parameter.name()), parameter.schema().shape().propertyNames().stream()));
        Stream<String> fields = body.get().propertyNames().stream()
                .flatMap(name -> Stream.concat(Stream.of(name), body.get().property(name).propertyNames().stream()))
                .filter(name -> !name.equals("count"));
        return Stream.concat(parameters, fields)
                .noneMatch(name -> PAGINATION_NAMES.matcher(name).find());
    }

    private static boolean isList(SchemaShape body, Endpoint endpoint) {
        String path = endpoint.path();
        Predicate<String> isListName = name -> LIST_NAMES.contains(name) || path.endsWith("/" + name);
        Stream<SchemaShape> lists =
                body.propertyNames().stream().filter(isListName).map(body::property);
        return isUnbounded(body) || (!path.endsWith("}") && lists.anyMatch(MissingPaginationCheck::isUnbounded));
    }

    private static boolean isUnbounded(SchemaShape shape) {
        return shape.mayBe("array")
                && shape.keyword("maxItems").isMissingNode()
                && shape.item(0).mayBe("object");
    }
}
