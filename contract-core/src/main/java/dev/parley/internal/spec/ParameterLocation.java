package dev.parley.internal.spec;

import dev.parley.internal.document.SpecNode;

/** The part of a request that holds a parameter or credential: OpenAPI's {@code in}. */
public enum ParameterLocation {
    PATH("path parameter"),
    QUERY("query parameter"),
    /** OpenAPI 3.2: the whole query is one value. */
    QUERYSTRING("query string"),
    HEADER("header"),
    COOKIE("cookie");

    private final String displayName;

    ParameterLocation(String displayName) {
        this.displayName = displayName;
    }

    /** Such as "query parameter limit". */
    public String describe(String name) {
        return displayName + " " + name;
    }

    static ParameterLocation of(SpecNode parameter) {
        for (ParameterLocation location : values()) {
            if (location.name().equalsIgnoreCase(parameter.text("in"))
                    && (location == QUERYSTRING || !parameter.text("name").isEmpty())) {
                return location;
            }
        }
        SpecNode in = parameter.get("in");
        throw in.error("a parameter needs a \"name\", and an \"in\" of path, query, header or cookie.");
    }
}
