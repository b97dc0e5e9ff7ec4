package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.util.Locale;

/** The kinds of difference between schemas. After "request-" or "response-", each is the stable code of a change. */
public enum SchemaChangeCategory {
    TYPE,
    NULL,
    ENUM,
    FORMAT,
    PATTERN,
    MINIMUM,
    MAXIMUM,
    MULTIPLE_OF,
    MIN_LENGTH,
    MAX_LENGTH,
    MIN_ITEMS,
    MAX_ITEMS,
    UNIQUE_ITEMS,
    CONTAINS,
    MIN_PROPERTIES,
    MAX_PROPERTIES,
    REQUIRED,
    DEPENDENT_REQUIRED,
    PROPERTY_ADDED,
    PROPERTY_REMOVED,
    ADDITIONAL_PROPERTIES,
    PROPERTY_NAMES,
    READ_ONLY,
    WRITE_ONLY,
    DISCRIMINATOR,
    ONE_OF,
    ANY_OF,
    NOT,
    DEFAULT,
    DEPRECATED,
    CONTENT_ENCODING,
    XML,
    UNDECIDED;

    public String code() {
        return EnumNames.of(this);
    }

    /** Returns the category of the keyword that the validator reported as violated. */
    static SchemaChangeCategory ofKeyword(String keyword) {
        String code = Text.splitCamelCase(keyword, '-').toLowerCase(Locale.ROOT).replace("exclusive-", "");
        return switch (code) {
            case "branch-type", "not-allowed" -> TYPE;
            case "min-contains", "max-contains" -> CONTAINS;
            default -> EnumNames.parse(SchemaChangeCategory.class, code).orElse(ENUM);
        };
    }
}
