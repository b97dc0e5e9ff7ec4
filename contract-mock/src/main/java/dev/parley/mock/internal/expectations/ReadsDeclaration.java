package dev.parley.mock.internal.expectations;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** One call of {@code reads}: the fields that it names, for each response body that has them. */
public final class ReadsDeclaration {
    private final OptionalInt status;
    private final Map<DeclaredContent, List<ConsumerReadField>> fieldsByContent = new LinkedHashMap<>();
    private final String errorPrefix;
    private volatile boolean isUsed;

    /** Applies to responses with this status, or to all successful responses if the status is empty. */
    private ReadsDeclaration(Endpoint endpoint, OptionalInt status) {
        int mainStatus = status.orElse(endpoint.successStatus());
        this.status = status;
        this.errorPrefix = "reads(...) does not match the response " + mainStatus + " of " + endpoint.id() + ": ";
        Stream<DeclaredResponse> successes = endpoint.declaredResponses().stream()
                .filter(response -> status.isEmpty() && response.key().startsWith("2"));
        Stream.concat(endpoint.declaredResponse(mainStatus).stream(), successes)
                .flatMap(response -> response.contents().stream())
                .filter(ReadsDeclaration::hasFields)
                .forEach(content -> fieldsByContent.put(content, new ArrayList<>()));
        if (fieldsByContent.isEmpty()) {
            throw new ParleyException(errorPrefix + "the spec gives it no body with fields.");
        }
    }

    public static ReadsDeclaration of(Endpoint endpoint, OptionalInt status, String... fields) {
        if (fields.length == 0) {
            throw new ParleyException("reads() names no field. Give some, as in reads(\"name\", \"owner.email\").");
        }
        ReadsDeclaration declaration = new ReadsDeclaration(endpoint, status);
        for (String field : fields) {
            declaration.add(bodySchema -> List.of(ReadFieldNameResolver.resolve(field, bodySchema)));
        }
        return declaration;
    }

    public static ReadsDeclaration of(Endpoint endpoint, OptionalInt status, Class<?> type, ProjectContext project) {
        ReadsDeclaration declaration = new ReadsDeclaration(endpoint, status);
        declaration.add(bodySchema -> DtoFieldResolver.resolve(type, bodySchema, project));
        return declaration;
    }

    /** Whether any response had a body type with the declared fields. */
    public boolean isUsed() {
        return isUsed;
    }

    List<ConsumerReadField> useFor(ParsedResponse response) {
        List<ConsumerReadField> found = status.orElse(response.status()) == response.status()
                ? fieldsByContent.getOrDefault(response.body().content(), List.of())
                : List.of();
        if (!found.isEmpty()) {
            isUsed = true;
        }
        return found;
    }

    /** Throws only if none of the response bodies has the fields. */
    private void add(Function<BodySchemaLookup, List<ConsumerReadField>> resolver) {
        List<ParleyException> errors = new ArrayList<>();
        fieldsByContent.forEach((content, found) -> {
            try {
                found.addAll(resolver.apply(BodySchemaLookup.of(content, content.mediaType())));
            } catch (ParleyException error) {
                errors.add(error);
            }
        });
        if (errors.size() == fieldsByContent.size()) {
            throw new ParleyException(
                    errorPrefix + errors.get(0).getMessage(), errors.get(0).getCause());
        }
    }

    private static boolean hasFields(DeclaredContent content) {
        SchemaShape shape = content.schema().shape();
        return shape.mayBe("object")
                || shape.mayBe("array")
                || (shape.types().isEmpty() && content.mediaType().isJson());
    }
}
