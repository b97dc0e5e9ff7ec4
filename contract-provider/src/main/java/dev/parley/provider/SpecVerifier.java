package dev.parley.provider;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.provider.internal.generated.GeneratedRequestOptions;
import dev.parley.provider.internal.generated.GeneratedTestRunner;
import dev.parley.provider.internal.generated.OperationTestResult;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Runs tests made from a spec alone, without JUnit. <strong>They create, change and delete data</strong>, unless {@link
 * Builder#readOnly} is set.
 *
 * <pre>{@code
 * SpecVerifier.builder("openapi.yaml").header("Authorization", freshToken()).build().verify(service.url());
 * }</pre>
 */
public final class SpecVerifier {
    private final OpenApiSpec spec;
    private final ProjectContext project;
    private final GeneratedRequestOptions options;

    private SpecVerifier(Builder builder) {
        this.spec = builder.spec;
        this.project = ProjectContext.ofProcess().withSettings(builder.settings);
        this.options = new GeneratedRequestOptions(builder.common, builder.params, builder.changes);
    }

    /** Creates a builder for the provider's OpenAPI file: a class-path resource, a file or a URL. */
    public static Builder builder(String spec) {
        return builder(Spec.load(spec));
    }

    public static Builder builder(Spec spec) {
        return new Builder(OpenApiSpec.of(spec));
    }

    /**
     * Tests each operation of the provider at this URL. Fails if an operation fails or if coverage is below
     * {@code parley.minCoverage}.
     *
     * @throws AssertionError listing every failure
     * @throws dev.parley.ParleyException in the same cases as {@link #run}
     */
    public SpecVerification verify(String url) {
        List<String> coverageFailures = new ArrayList<>();
        SpecVerification verification = run(url, coverageFailures::add);
        if (verification.failed() > 0 || !coverageFailures.isEmpty()) {
            coverageFailures.add(0, verification.toString());
            throw new AssertionError(String.join("\n\n", coverageFailures));
        }
        return verification;
    }

    /**
     * Tests each operation and returns the results, without throwing for failed operations.
     *
     * @throws dev.parley.ParleyException if the provider is down, or no operation could be tested
     */
    public SpecVerification run(String url) {
        return run(url, project::warn);
    }

    private SpecVerification run(String url, Consumer<String> onCoverageFailure) {
        TestResultCollector collector = TestResultCollector.of("", spec, project);
        try (GeneratedTestRunner runner = new GeneratedTestRunner(OpenApiValidator.of(spec, project), project)) {
            List<OperationTestResult> results =
                    runner.testAll(ProviderUrl.ofProvider(url), options, result -> result.addTo(collector));
            GeneratedTestRunner.untestedWarning(results).ifPresent(project::warn);
            collector.publish("SpecVerifier").ifPresent(onCoverageFailure);
            return new SpecVerification(results);
        }
    }

    /** Configures a verifier. Options that are not set come from the {@code parley.*} settings. */
    public static final class Builder {
        private final OpenApiSpec spec;
        private final Map<String, String> settings = new HashMap<>();
        private final Map<String, JsonNode> params = new HashMap<>();
        private final List<UnaryOperator<Request>> changes = new ArrayList<>();
        private ReplayOptions common = ReplayOptions.NONE;

        private Builder(OpenApiSpec spec) {
            this.spec = spec;
        }

        /** Like {@link GeneratedTests#header}, for every operation. */
        public Builder header(String name, String value) {
            return with(ParameterLocation.HEADER, name, value);
        }

        /** Like {@link GeneratedTests#query}, for every operation. */
        public Builder query(String name, String value) {
            return with(ParameterLocation.QUERY, name, value);
        }

        /** Like {@link GeneratedTests#cookie}, for every operation. */
        public Builder cookie(String name, String value) {
            return with(ParameterLocation.COOKIE, name, value);
        }

        /** Like {@link GeneratedTests#param}, for every operation. */
        public Builder param(String name, Object value) {
            params.put(name, JavaJsonConverter.toJson(value));
            return this;
        }

        /** Like {@link GeneratedTests#changeRequest}, for every operation. */
        public Builder changeRequest(UnaryOperator<Request> change) {
            changes.add(change);
            return this;
        }

        /** Sends only GET, HEAD, OPTIONS and QUERY requests. */
        public Builder readOnly() {
            return setting(Setting.GENERATED_READ_ONLY.key(), "true");
        }

        /** Never calls these operations, named by id or by method and path. */
        public Builder skip(String... operations) {
            String key = Setting.GENERATED_SKIP.key();
            return setting(key, settings.getOrDefault(key, "") + "," + String.join(",", operations));
        }

        /** Sets the random seed. A different seed generates different values. */
        public Builder seed(long seed) {
            return setting(Setting.GENERATED_SEED.key(), Long.toString(seed));
        }

        /** Sets the maximum number of test cases per operation. The default is 200. */
        public Builder maxRequests(int max) {
            return setting(Setting.GENERATED_MAX_REQUESTS.key(), Integer.toString(max));
        }

        /** Overrides a setting for this verifier, such as {@code parley.timeout} or {@code parley.basePath}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        public SpecVerifier build() {
            return new SpecVerifier(this);
        }

        private Builder with(ParameterLocation location, String name, String value) {
            common = common.with(location, name, value);
            return this;
        }
    }
}
