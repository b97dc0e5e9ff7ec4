package dev.parley.provider;

import dev.parley.provider.internal.junit.VerifyContractsExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs a method once for each approved fixture of a provider, one after another, highest priority first.
 *
 * <pre>{@code
 * @VerifyContracts(provider = "castle-service", spec = "openapi.yaml")
 * void honours(Replay replay) {
 *     replay.header("Authorization", freshToken()).verify(service.url());
 * }
 * }</pre>
 *
 * @see State
 */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@Execution(ExecutionMode.SAME_THREAD)
@ExtendWith(VerifyContractsExtension.class)
public @interface VerifyContracts {
    /** The name that consumers use for this provider. */
    String provider();

    /** The provider's OpenAPI file: a class-path resource, a file or a URL. The default is the spec in the store. */
    String spec() default "";

    /** The provider version to store results under, by default {@code parley.version}. Without one, none are stored. */
    String version() default "";

    /** The environment whose fixtures and spec are used. The default is {@code parley.environment}. */
    String environment() default "";

    /** The store's location. The default is {@code parley.store}, or else {@code contracts} at the build's root. */
    String store() default "";

    /** Whether to pass if nothing was verified, as before the first consumer. Setting: {@code parley.allowEmpty}. */
    boolean allowEmpty() default false;

    /** Replays only these consumers' fixtures, and fails if there are none. Setting: {@code parley.only.consumer}. */
    String[] onlyConsumers() default {};

    /** Replays only the fixtures of these operations. Setting: {@code parley.only.operation}. */
    String[] onlyOperations() default {};

    /** Replays only the fixtures that have one of these states. Setting: {@code parley.only.state}. */
    String[] onlyStates() default {};

    /** Replays only the fixtures whose ids start with one of these prefixes. Setting: {@code parley.only.id}. */
    String[] onlyIds() default {};

    /** Whether to also replay drafts. A failing draft is reported as skipped. Setting: {@code parley.previewDrafts}. */
    boolean previewDrafts() default false;

    /** Whether to save passing responses as drafts for consumers' mocks. Setting: {@code parley.proposeFixtures}. */
    boolean proposeFixtures() default false;
}
