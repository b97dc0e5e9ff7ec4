package dev.parley.junit5;

import dev.parley.junit5.internal.MockExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Puts a running {@link dev.parley.mock.ApiMock} into a field or parameter. Each test starts clean. It fails if a
 * request breaks the spec or a stub goes unused; if it passes, its exchanges are recorded as draft fixtures.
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
 * <p>Each test gets a port of its own. A mock that outlives a test, such as a static one, keeps its port, and parallel
 * tests take turns at it. This may also stand on an annotation of your own, to name a provider and its spec once.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.ANNOTATION_TYPE})
@ExtendWith(MockExtension.class)
public @interface ContractMock {

    /** The provider's name, under which its fixtures are stored. */
    String provider();

    /** A class-path resource, a file or a URL. Left out, it comes from the store, by version and environment. */
    String spec() default "";

    /** The provider's published version whose spec is used, if none is given. By default {@code parley.version}. */
    String version() default "";

    /** Whose fixtures are served, and whose live spec is used if none is given. By default {@code parley.environment}. */
    String environment() default "";

    /** The name that fixtures are recorded under. By default {@code parley.consumer}, else the module's name. */
    String consumer() default "";

    /** Whether a request that breaks its operation is refused. If not, it is answered but never recorded. */
    boolean validateRequests() default true;

    /** Whether a stub must fit the spec. If not, one that breaks it is served but never recorded. */
    boolean validateResponses() default true;

    /** Whether approved fixtures answer before examples and generated data. */
    boolean useFixtures() default true;

    /** Varies the generated data. The same seed gives the same data on every run and machine. */
    long seed() default 0;

    /** Whether generated data leaves out all that is optional, and is null wherever it may be. */
    boolean minimal() default false;

    /** Whether the mock keeps what is created, changed and deleted. Each test has its own state. */
    boolean stateful() default false;

    /** In a Spring test, the property that gets this mock's URL before any bean is made. Needs contract-spring, and an instance field. */
    String urlProperty() default "";
}
