package dev.parley.provider;

import dev.parley.provider.internal.junit.VerifySpecExtension;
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
 * Runs a method once for each operation of a spec, to send it valid and invalid requests that are made from the spec
 * alone. <strong>They create, change and delete data</strong>, unless {@link #readOnly} is set.
 *
 * <pre>{@code
 * @VerifySpec(spec = "openapi.yaml")
 * void fitsItsSpec(GeneratedTests tests) {
 *     tests.header("Authorization", freshToken()).verify(service.url());
 * }
 * }</pre>
 */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@Execution(ExecutionMode.SAME_THREAD)
@ExtendWith(VerifySpecExtension.class)
public @interface VerifySpec {
    /** The provider's OpenAPI file: a class-path resource, a file or a URL. */
    String spec();

    /** The provider's name, for reports. */
    String provider() default "";

    /** Whether to send only GET, HEAD, OPTIONS and QUERY requests. Setting: {@code parley.generated.readOnly}. */
    boolean readOnly() default false;

    /** The operations never to call, by id or by method and path. The default is {@code parley.generated.skip}. */
    String[] skip() default {};

    /** The random seed. A different seed generates different values. If 0, {@code parley.generated.seed} is used. */
    long seed() default 0;

    /** The most test cases per operation. If 0, {@code parley.generated.maxRequests} is used, or else 200. */
    int maxRequests() default 0;
}
