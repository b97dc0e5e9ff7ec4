package dev.parley.analysis.internal.lint;

import static dev.parley.analysis.lint.Level.ERROR;
import static dev.parley.analysis.lint.Level.HINT;
import static dev.parley.analysis.lint.Level.WARNING;

import dev.parley.analysis.lint.Level;
import dev.parley.internal.text.EnumNames;

/** The lint rules for specs. Each name is a code that users' settings depend on, so never rename one. */
public enum SpecLintRule {
    UNKNOWN_FIELD(ERROR, "A field that its object does not have in this OpenAPI version."),
    MISSING_FIELD(ERROR, "A required field is absent."),
    WRONG_TYPE(ERROR, "A field holds the wrong kind of value."),
    INVALID_VALUE(ERROR, "A value or name that OpenAPI does not allow there."),
    CONFLICTING_FIELDS(ERROR, "Fields or parameters that exclude each other."),
    BROKEN_REFERENCE(ERROR, "A reference that cannot be resolved."),
    DUPLICATE_KEY(ERROR, "One object has a key twice."),
    DUPLICATE_OPERATION_ID(ERROR, "Two operations have one id."),
    DUPLICATE_PARAMETER(ERROR, "One list has a parameter twice."),
    PATH_PARAMETER(ERROR, "A path's variables and its parameters do not match."),
    AMBIGUOUS_PATH(ERROR, "Two operations differ only in the names of their path variables."),
    UNKNOWN_SECURITY_SCHEME(ERROR, "A security requirement names no scheme."),
    INVALID_EXAMPLE(ERROR, "An example breaks its schema."),
    INVALID_DEFAULT(ERROR, "A default breaks its schema."),
    UNSATISFIABLE_SCHEMA(ERROR, "No value can match a schema."),
    SCHEMA_LOOP(ERROR, "A schema applies itself to the same value without end."),
    INVALID_FORMAT(WARNING, "An example or default breaks only its schema's format."),
    OVERLAPPING_PATH(WARNING, "Tools may disagree on which of two paths a request means."),
    MISPLACED_REFERENCE(WARNING, "A $ref where OpenAPI allows none."),
    IGNORED_KEYWORD(WARNING, "A schema keyword that has no effect."),
    UNCHECKED(WARNING, "A part of the spec that Parley cannot check."),
    MISSING_OPERATION_ID(WARNING, "An operation has no id."),
    MISSING_ERROR_RESPONSE(WARNING, "An operation declares no error response."),
    MISSING_SERVER(WARNING, "The spec names no server."),
    UNUSED_COMPONENT(WARNING, "A component that no operation uses."),
    UNUSED_SECURITY(WARNING, "A security scheme is defined but never applied."),
    INCONSISTENT_ERRORS(WARNING, "Error bodies have differing shapes."),
    MISSING_PROPERTIES(WARNING, "An object schema declares no properties."),
    MISSING_REQUIRED(HINT, "An object schema requires none of its properties."),
    MISSING_EXAMPLE(HINT, "A JSON body has no example."),
    MISSING_DESCRIPTION(HINT, "The API, an operation or a parameter is not described."),
    MISSING_TAG(HINT, "An operation has no tag."),
    REPEATED_SCHEMA(HINT, "The same object schema is written out more than once."),
    MISSING_PAGING(HINT, "A list cannot be fetched in pages."),
    MISSING_RATE_LIMIT(HINT, "An endpoint of a CTR file writes, and has no rate limit.");

    private final Level level;
    private final String summary;

    SpecLintRule(Level level, String summary) {
        this.level = level;
        this.summary = summary;
    }

    public String code() {
        return EnumNames.of(this);
    }

    /** The default level, which the user can override. */
    public Level level() {
        return level;
    }

    public String summary() {
        return summary;
    }
}
