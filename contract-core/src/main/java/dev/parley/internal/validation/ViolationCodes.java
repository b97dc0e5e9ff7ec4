package dev.parley.internal.validation;

import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Set;

/** The codes of violations, which are stable because settings name them. See {@code docs/reference/codes.md}. */
public final class ViolationCodes {
    public static final String PATH = "path";
    public static final String METHOD = "method";
    public static final String CREDENTIALS = "credentials";
    public static final String MEDIA_TYPE = "media-type";
    public static final String ACCEPT = "accept";
    public static final String STATUS = "status";
    public static final String MISSING_PARAMETER = "missing-parameter";
    public static final String MISSING_HEADER = "missing-header";
    public static final String MISSING_BODY = "missing-body";
    public static final String UNEXPECTED_BODY = "unexpected-body";
    public static final String UNDECLARED_BODY = "undeclared-body";
    public static final String UNKNOWN_PARAMETER = "unknown-parameter";
    public static final String ENCODED_DELIMITER = "encoded-delimiter";
    public static final String SYNTAX = "syntax";
    public static final String LIMIT = "limit";
    public static final String SPEC = "spec";
    public static final String SECOND_VALIDATOR = "second-validator";

    /** The codes for what OpenAPI only discourages or leaves undefined. */
    static final Set<String> WARNINGS_BY_DEFAULT =
            Set.of(UNKNOWN_PARAMETER, UNDECLARED_BODY, ENCODED_DELIMITER, "read-only");

    /** The constants above, then the codes of the schema keywords. */
    public static final List<String> ALL = Text.words("""
            path method credentials media-type accept status missing-parameter missing-header missing-body
            unexpected-body undeclared-body unknown-parameter encoded-delimiter syntax limit spec second-validator
            type required enum const format pattern minimum maximum exclusive-minimum exclusive-maximum multiple-of
            min-length max-length min-items max-items unique-items contains min-contains max-contains min-properties
            max-properties additional-properties property-names dependent-required read-only write-only discriminator
            one-of not not-allowed""");

    private ViolationCodes() {}

    static String of(SchemaMismatch mismatch) {
        return mismatch.keyword().equals("branchType") ? "type" : Text.splitCamelCase(mismatch.keyword(), '-');
    }
}
