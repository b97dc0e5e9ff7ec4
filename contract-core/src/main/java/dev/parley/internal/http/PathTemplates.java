package dev.parley.internal.http;

import java.util.List;
import java.util.regex.Pattern;

/** Finds and replaces the variables of a path template such as {@code /castles/{id}}. */
public final class PathTemplates {
    /** Matches a variable. Group 1 is its name, which may be empty. */
    public static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    private PathTemplates() {}

    public static List<String> variables(String template) {
        return VARIABLE.matcher(template).results().map(found -> found.group(1)).toList();
    }

    /** Writes each variable as {@code {}}, so that templates that match the same paths are equal. */
    public static String withoutNames(String template) {
        return VARIABLE.matcher(template).replaceAll("{}");
    }

    /** Like {@link #withoutNames}, and also removes a trailing slash. */
    public static String normalize(String template) {
        return withoutNames(template).replaceFirst("/$", "");
    }
}
