package dev.parley.junit5;

import dev.parley.junit5.internal.ContractMockExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Injects a running {@link dev.parley.mock.ApiMock} into a field or parameter. Each test starts with a clean mock. The
 * test fails if a request violates the spec or a stub is not used. If it passes, its exchanges are recorded as draft
 * fixtures.
 *
 * <pre>{@code
 * class CastleClientTest {
 *     @ContractMock(provider = "castle-service", spec = "castle-service.yaml")
 *     ApiMock castles;
 *
 *     @Test
 *     void showsTheName() {
 *         castles.on("getCastle").respond(200, Map.of("name", "Chambord"));
 *         assertEquals("Chambord", new CastleClient(castles.url()).get("42").name());
 *     }
 * }
 * }</pre>
 *
 * <p>Each test gets its own port. A mock that outlives a test, such as a static one, keeps its port, and parallel tests
 * use it one at a time. You can also use this as a meta-annotation, to name a provider and its spec only once.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
@ExtendWith(ContractMockExtension.class)
public @interface ContractMock {

    /** The provider's name, under which its fixtures are stored. */
    String provider();

    /** The spec: a class-path resource, a file or a URL. By default it is the store's, by version and environment. */
    String spec() default "";

    /** The published provider version whose spec is used if no spec is given. The default is {@code parley.version}. */
    String version() default "";

    /**
     * The environment whose fixtures are served, and whose live spec is used if no spec is given. The default is
     * {@code parley.environment}.
     */
    String environment() default "";

    /** The consumer name to record fixtures under. The default is {@code parley.consumer}, or the module's name. */
    String consumer() default "";

    /** Whether to reject a request that violates its operation. If false, it gets a response but is never recorded. */
    boolean validateRequests() default true;

    /** Whether stubs must conform to the spec. If false, an invalid stub is served but never recorded. */
    boolean validateResponses() default true;

    /** Whether approved fixtures take precedence over examples and generated data. */
    boolean useFixtures() default true;

    /** The random seed for generated data. The same seed gives the same data on every run and machine. */
    long seed() default 0;

    /** Whether generated data omits everything optional, and uses null wherever null is allowed. */
    boolean minimal() default false;

    /** Whether the mock remembers created, changed and deleted resources. Each test has its own state. */
    boolean stateful() default false;

    /**
     * In a Spring test, the property that is set to this mock's URL before any bean is created. It requires
     * contract-spring and an instance field.
     */
    String urlProperty() default "";
}
