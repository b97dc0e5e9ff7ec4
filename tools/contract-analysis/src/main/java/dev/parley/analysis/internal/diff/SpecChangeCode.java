package dev.parley.analysis.internal.diff;

import static dev.parley.analysis.diff.Change.Level.BREAKING;
import static dev.parley.analysis.diff.Change.Level.RISKY;
import static dev.parley.analysis.diff.Change.Level.SAFE;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.schema.SchemaChangeCategory;
import dev.parley.internal.text.EnumNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kinds of spec change outside schemas. The codes are stable, and {@code docs/reference/codes.md} explains each
 * one.
 */
public enum SpecChangeCode {
    OPERATION_REMOVED(BREAKING, "Keep it, marked deprecated and with an x-sunset date, until its callers have moved."),
    OPERATION_RETIRED(SAFE, ""),
    OPERATION_ADDED(SAFE, ""),
    OPERATION_ID_CHANGED(SAFE, ""),
    BASE_PATH_REMOVED(BREAKING, "Serve both paths, and list both under servers, until the callers have moved."),
    BASE_PATH_ADDED(SAFE, ""),
    DEPRECATION_CHANGED(SAFE, ""),
    SUNSET_ADVANCED(BREAKING, "Keep the date that was announced, or agree on the new one with the callers."),
    SUNSET_CHANGED(SAFE, ""),
    PARAMETER_REQUIRED(BREAKING, "Leave it optional, with a default, until every caller sends it."),
    PARAMETER_OPTIONAL(SAFE, ""),
    PARAMETER_ADDED(SAFE, ""),
    PARAMETER_REMOVED(SAFE, ""),
    PARAMETER_DEFAULT_CHANGED(RISKY, "Have the callers send the value that they need before the default moves."),
    STYLE_CHANGED(BREAKING, "Keep the old format, and offer the new one under another name."),
    ENCODING_CHANGED(BREAKING, "Go on allowing the old encoding beside the new one."),
    BODY_REQUIRED(BREAKING, "Leave the body optional until every caller sends one."),
    BODY_OPTIONAL(SAFE, ""),
    BODY_ADDED(SAFE, ""),
    BODY_REMOVED(BREAKING, "Keep the body until no caller sends or reads it."),
    MEDIA_TYPE_REMOVED(BREAKING, "Keep the old media type beside the new one."),
    MEDIA_TYPE_WIDENED(RISKY, "List the old media type beside the range."),
    MEDIA_TYPE_ADDED(SAFE, ""),
    SUCCESS_STATUS_REMOVED(BREAKING, "Keep the old status until no caller checks for it."),
    SUCCESS_STATUS_ADDED(RISKY, "Check that the callers handle it, or send it only to those that ask for it."),
    STATUS_REMOVED(SAFE, ""),
    STATUS_ADDED(SAFE, ""),
    REQUIRED_HEADER_REMOVED(BREAKING, "Go on sending it until no caller reads it."),
    OPTIONAL_HEADER_REMOVED(RISKY, "Go on sending it until no caller reads it."),
    HEADER_ADDED(SAFE, ""),
    SECURITY_TIGHTENED(
            BREAKING,
            "Keep the old authentication method as an alternative until every caller has the new credentials."),
    SCOPE_ADDED(BREAKING, "Grant the scope to every caller first."),
    OAUTH_FLOW_CHANGED(RISKY, "Keep the old flow and its addresses working until the callers have moved."),
    SECURITY_LOOSENED(SAFE, ""),
    CALLBACK_CHANGED(RISKY, "Check by hand that its receivers can handle the change."),
    CALLBACK_ADDED(SAFE, ""),
    UNREADABLE(RISKY, "Fix the spec, with the help of `parley lint`, and compare again."),
    VERSION_NOT_BUMPED(SAFE, "");

    public final Change.Level level;
    public final String advice;

    SpecChangeCode(Change.Level level, String advice) {
        this.level = level;
        this.advice = advice;
    }

    public String code() {
        return EnumNames.of(this);
    }

    /** Returns all codes, including those for schema changes. */
    public static List<String> allCodes() {
        Stream<String> inSchemas = Stream.of(SchemaChangeCategory.values())
                .flatMap(category -> Stream.of("request-" + category.code(), "response-" + category.code()));
        return Stream.concat(EnumNames.all(SpecChangeCode.class).stream(), inSchemas)
                .toList();
    }
}
