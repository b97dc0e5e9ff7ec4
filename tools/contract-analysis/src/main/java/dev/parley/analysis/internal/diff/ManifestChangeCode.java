package dev.parley.analysis.internal.diff;

import static dev.parley.analysis.diff.Change.Level.BREAKING;
import static dev.parley.analysis.diff.Change.Level.RISKY;
import static dev.parley.analysis.diff.Change.Level.SAFE;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.schema.SchemaChangeCategory;
import dev.parley.internal.text.EnumNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kinds of change to a service manifest. They are in this module because one file of accepted changes covers both
 * manifests and specs. The codes are stable, and {@code docs/reference/codes.md} explains each one.
 */
public enum ManifestChangeCode {
    SERVICE_RENAMED(
            BREAKING,
            "Keep the name, because other services depend on it, or publish under both until they have moved."),
    VERSION_CHANGED(Bump.PATCH),
    OWNER_CHANGED(Bump.PATCH),
    IMAGE_CHANGED(Bump.PATCH),
    CHART_CHANGED(Bump.PATCH),
    METADATA_CHANGED(Bump.PATCH),

    INTERFACE_ADDED(Bump.MINOR),
    INTERFACE_REMOVED(BREAKING, "Keep it, under its name, until its callers have moved."),
    INTERFACE_TYPE_CHANGED(BREAKING, "Keep the old interface, and add the new one beside it."),
    PORT_CHANGED(BREAKING, "Listen on both ports, as two interfaces, until the callers have moved."),
    PORT_ADDED(RISKY, "Check that the port is free and open where the service runs."),
    VISIBILITY_CHANGED(RISKY, "Check who must reach it, and who must not."),
    CONTRACT_ADDED(Bump.MINOR),
    CONTRACT_REMOVED(RISKY, "Keep the file: without it no change to this interface is seen."),
    CONTRACT_CHANGED(RISKY, "Check the change with a tool for this kind of file, or by hand."),

    CONFIGURATION_ADDED(Bump.MINOR),
    CONFIGURATION_NEEDED(RISKY, "Give these settings in every environment first."),
    CONFIGURATION_REMOVED(BREAKING, "Keep it until no deployment sets it."),
    SETTING_CHANGED(Bump.PATCH),
    SETTING_REMOVED(RISKY, "Check that every environment gives it, or that the default is suitable."),
    POLICY_ADDED(Bump.MINOR),
    POLICY_REMOVED(RISKY, "Check with those who set the policy that it can be removed."),
    POLICY_CHANGED(RISKY, "Check with those who set the policy, and run `parley lint`."),
    SOURCE_MOVED(Bump.PATCH),
    ENTRY_RENAMED(Bump.PATCH),

    DEPENDENCY_ADDED(Bump.MINOR),
    DEPENDENCY_REMOVED(
            BREAKING,
            "Check that nothing calls it any more, and that nobody expects it to be deployed with this service."),
    DEPENDENCY_CHANGED(RISKY, "Check with `parley can-i-deploy` that the live versions satisfy it."),
    GRAPH_CHANGED(Bump.PATCH),
    GRAPH_UNMET(RISKY, "Look at it with `parley graph`, and fix the range or the reference."),

    RUNTIME_ADDED(Bump.MINOR),
    RUNTIME_REMOVED(BREAKING, "Keep it: platforms use it to decide how to run the service."),
    WORKLOAD_CHANGED(BREAKING, "Agree on it with those who run the service, since it is deployed in another way."),
    STATE_CHANGED(BREAKING, "Agree on it with those who run the service, since its storage changes."),
    PERSISTENCE_CHANGED(BREAKING, "Provide the new storage, and move the data, before this version runs."),
    CRITICALITY_CHANGED(RISKY, "Check that the backups suit it."),
    UPGRADE_STRATEGY_ADDED(Bump.MINOR),
    UPGRADE_STRATEGY_CHANGED(RISKY, "Check what it means for downtime, and for two versions that run at once."),
    TIMING_CHANGED(Bump.PATCH),
    PROBE_ADDED(Bump.MINOR),
    PROBE_CHANGED(RISKY, "Keep serving the old endpoint until the platform uses the new one."),
    SCALING_ADDED(Bump.MINOR),
    SCALING_CHANGED(RISKY, "Check that this many instances can handle the load, and that there is capacity for them."),
    SCALING_MAX_CHANGED(Bump.PATCH),

    BILL_CHANGED(Bump.PATCH),
    PACKAGE_ADDED(Bump.PATCH),
    PACKAGE_REMOVED(Bump.PATCH),
    PACKAGE_CHANGED(Bump.PATCH);

    /** The code of a configuration schema change is this prefix plus the code of a {@link SchemaChangeCategory}. */
    public static final String SCHEMA_PREFIX = "configuration-";

    private final Change.Level level;
    private final String advice;
    private final Bump bump;

    ManifestChangeCode(Change.Level level, String advice) {
        this.level = level;
        this.advice = advice;
        this.bump = Bump.MAJOR;
    }

    /** Creates a safe change. */
    ManifestChangeCode(Bump bump) {
        this.level = SAFE;
        this.advice = "";
        this.bump = bump;
    }

    public String code() {
        return EnumNames.of(this);
    }

    public Change.Level level() {
        return level;
    }

    public String advice() {
        return advice;
    }

    /** The increment of the service's version that this change requires. */
    public Bump bump() {
        return bump;
    }

    /** Returns all codes, including those for configuration schema changes. */
    public static List<String> allCodes() {
        return Stream.concat(
                        Stream.of(values()).map(ManifestChangeCode::code),
                        Stream.of(SchemaChangeCategory.values()).map(category -> SCHEMA_PREFIX + category.code()))
                .toList();
    }
}
