package dev.parley.internal.spec;

import dev.parley.internal.document.Node;

/** The part of a request that holds a parameter or credential: OpenAPI's {@code in}. */
public enum Place {
    PATH("path parameter"),
    QUERY("query parameter"),
    /** OpenAPI 3.2: the whole query is one value. */
    QUERYSTRING("query string"),
    HEADER("header"),
    COOKIE("cookie");

    private final String noun;

    Place(String noun) {
        this.noun = noun;
    }

    /** Such as "query parameter limit". */
    public String describe(String name) {
        return noun + " " + name;
    }

    static Place of(Node parameter) {
        for (Place place : values()) {
            if (place.name().equalsIgnoreCase(parameter.text("in"))
                    && (place == QUERYSTRING || !parameter.text("name").isEmpty())) {
                return place;
            }
        }
        throw parameter.get("in").flaw("a parameter needs a \"name\", and an \"in\" of path, query, header or cookie.");
    }
}
