package dev.parley.internal.validation;

import static dev.parley.internal.spec.ParameterLocation.COOKIE;
import static dev.parley.internal.spec.ParameterLocation.HEADER;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Decides which values are secret, so that they are neither shown nor stored. */
public final class SecretDetector {
    private static final Set<String> CREDENTIAL_HEADERS =
            Set.of("authorization", "proxy-authorization", "cookie", "set-cookie");

    private final OpenApiSpec spec;
    private final ProjectContext project;
    private final Set<String> configuredNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** Reads additional secret names from {@code parley.redact}. */
    public SecretDetector(OpenApiSpec spec, ProjectContext project) {
        this.spec = spec;
        this.project = project;
        configuredNames.addAll(project.list(Setting.REDACT));
    }

    public ProjectContext project() {
        return project;
    }

    /** Whether this header, query key or cookie authenticates the caller. */
    public boolean isCredential(ParameterLocation location, String name) {
        if (location == COOKIE || (location == HEADER && CREDENTIAL_HEADERS.contains(name.toLowerCase(Locale.ROOT)))) {
            return true;
        }
        for (SecurityScheme scheme : spec.securitySchemes().values()) {
            if (scheme.location() == location && scheme.key().equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code parley.redact} lists this parameter, header or field name. */
    public boolean isConfiguredSecret(String name) {
        return configuredNames.contains(name);
    }

    /** Whether the spec marks the value as {@code format: password} or {@code writeOnly}. */
    public static boolean isMarkedSecret(SchemaShape shape) {
        return shape.hasFormat("password") || shape.keyword("writeOnly").asBoolean();
    }

    public boolean isSecret(Parameter parameter) {
        return isCredential(parameter.location(), parameter.name())
                || isConfiguredSecret(parameter.name())
                || isMarkedSecret(parameter.shape());
    }

    /** Whether the value at this path, or any value that contains it, is secret. */
    public boolean isSecret(SchemaShape root, JsonPath path) {
        SchemaShape shape = root;
        for (Object step : path.steps()) {
            if (isMarkedSecret(shape) || isConfiguredSecret(step.toString())) {
                return true;
            }
            shape = shape.at(step);
        }
        return isMarkedSecret(shape);
    }
}
