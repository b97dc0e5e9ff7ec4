package dev.parley.internal.validation;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Decides which values are secret, so that they are neither shown nor stored. */
public final class Secrets {
    private static final Set<String> CREDENTIAL_HEADERS =
            Set.of("authorization", "proxy-authorization", "cookie", "set-cookie");

    private final OpenApi spec;
    private final Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** Reads additional secret names from {@code parley.redact}. */
    public Secrets(OpenApi spec, ProjectContext settings) {
        this.spec = spec;
        listed.addAll(settings.list(Setting.REDACT));
    }

    /** Whether this header, query key or cookie authenticates the caller. */
    public boolean isCredential(Place place, String name) {
        if (place == Place.COOKIE
                || (place == Place.HEADER && CREDENTIAL_HEADERS.contains(name.toLowerCase(Locale.ROOT)))) {
            return true;
        }
        for (SecurityScheme scheme : spec.securitySchemes().values()) {
            if (scheme.place() == place && scheme.key().equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code parley.redact} lists this parameter, header or field name. */
    public boolean isListed(String name) {
        return listed.contains(name);
    }

    /** Whether the spec marks the value as {@code format: password} or {@code writeOnly}. */
    public static boolean isMarked(Shape shape) {
        return shape.hasFormat("password") || shape.keyword("writeOnly").asBoolean();
    }

    public boolean isSecret(Parameter parameter) {
        return isCredential(parameter.place(), parameter.name())
                || isListed(parameter.name())
                || isMarked(parameter.schema().shape());
    }

    /** Whether the value at this path, or any value that contains it, is secret. */
    public boolean isSecret(Shape root, List<Object> path) {
        Shape shape = root;
        for (Object step : path) {
            if (isMarked(shape) || isListed(step.toString())) {
                return true;
            }
            shape = shape.at(step);
        }
        return isMarked(shape);
    }
}
