package dev.parley.analysis.internal.lint;

import static dev.parley.analysis.lint.Level.ERROR;
import static dev.parley.analysis.lint.Level.WARNING;

import dev.parley.analysis.lint.Level;
import dev.parley.internal.text.EnumNames;

/**
 * The lint rules for service manifests, grouped by layer. They are in this module because one setting configures the
 * levels of both these and the {@link SpecLintRule}s. Each name is a code that users' settings depend on, so never
 * rename one.
 */
public enum ManifestLintRule {
    UNKNOWN_FIELD(ERROR, "A field that the manifest format does not have."),
    MISSING_FIELD(ERROR, "A required field is absent."),
    WRONG_TYPE(ERROR, "A field holds the wrong kind of value."),
    INVALID_VALUE(ERROR, "A value that the manifest format does not allow there."),
    CONFLICTING_FIELDS(ERROR, "Fields that exclude each other."),
    DUPLICATE_KEY(ERROR, "One object has a key twice."),

    INVALID_VERSION(ERROR, "A service's or chart's version is not a semantic version."),
    INVALID_RANGE(ERROR, "A dependency's compatibility is not a range of versions."),
    INVALID_REF(ERROR, "The address of a bundle, image or chart is malformed."),
    DUPLICATE_NAME(ERROR, "Two entries of a manifest's list have one name."),
    MISSING_PORT(ERROR, "An http or grpc interface has no port."),
    MISSING_CONTRACT(ERROR, "A grpc or event interface has no contract file."),
    INVALID_PROBE(ERROR, "Health or metrics name no http or grpc interface, or have no path."),
    MISSING_FILE(ERROR, "A file that a manifest names is not there."),
    OUTSIDE_FOLDER(ERROR, "A manifest names a file outside its folder."),
    INVALID_FILE(ERROR, "A spec, schema or SBOM of a manifest cannot be read."),
    BROKEN_REFERENCE(ERROR, "A reference in an interface's spec cannot be resolved, or points outside the folder."),
    INVALID_SETTING(ERROR, "A configuration's value breaks its schema."),
    REFERENCE_CYCLE(ERROR, "Policy or configuration references form a cycle."),
    IGNORED_FIELD(WARNING, "A port on an event interface, or a path on a grpc probe."),
    SHARED_PORT(WARNING, "Interfaces of different type or visibility have one port."),
    UNRESOLVED_REF(WARNING, "A configuration's ref, or a dependency's path, leads to no bundle."),
    OUT_OF_RANGE(WARNING, "The manifest at a dependency's path has a version outside its range."),

    STATELESS_PERSISTENT(ERROR, "A stateless service has persistent storage."),
    JOB_SCALES(ERROR, "A job has scaling."),
    MIN_ABOVE_MAX(ERROR, "Scaling's min is above its max."),
    STATELESS_ORDERED(WARNING, "A stateless service is upgraded in order."),

    POLICY_VIOLATED(ERROR, "A manifest violates one of its policies."),
    POLICY_UNRESOLVED(ERROR, "A policy cannot be found or read.");

    private final Level level;
    private final String summary;

    ManifestLintRule(Level level, String summary) {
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
