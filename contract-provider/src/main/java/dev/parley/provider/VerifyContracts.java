package dev.parley.provider;

import dev.parley.provider.internal.junit.ReplayTests;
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
@ExtendWith(ReplayTests.class)
public @interface VerifyContracts {
    /** The name under which consumers record this provider. */
    String provider();

    /** The provider's own OpenAPI file: a class-path resource, a file or a URL. By default the one in the store. */
    String spec() default "";

    /** The provider's version, under which results are stored. By default {@code parley.version}; with none, nothing is. */
    String version() default "";

    /** The environment whose fixtures and spec are meant. By default {@code parley.environment}. */
    String environment() default "";

    /** The store. By default {@code parley.store}, else {@code contracts} at the root of the build. */
    String store() default "";

    /** Whether to pass though no fixture was verified, as before the first consumer. Also {@code parley.allowEmpty}. */
    boolean allowEmpty() default false;

    /** Replays only the fixtures of these consumers. A filter that matches nothing fails. Also {@code parley.only.consumer}. */
    String[] onlyConsumers() default {};

    /** Replays only the fixtures of these operations. Also {@code parley.only.operation}. */
    String[] onlyOperations() default {};

    /** Replays only the fixtures that have one of these states. Also {@code parley.only.state}. */
    String[] onlyStates() default {};

    /** Replays only the fixtures whose ids start so. Also {@code parley.only.id}. */
    String[] onlyIds() default {};

    /** Whether to replay drafts too. One that would fail shows as skipped. Also {@code parley.previewDrafts}. */
    boolean previewDrafts() default false;

    /** Whether real answers that pass become drafts, for consumers' mocks to serve. Also {@code parley.proposeFixtures}. */
    boolean proposeFixtures() default false;
}
