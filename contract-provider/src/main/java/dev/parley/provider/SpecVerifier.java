package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Place;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.internal.generated.GeneratedRun;
import dev.parley.provider.internal.generated.OperationOutcome;
import dev.parley.provider.internal.generated.Supplies;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.report.Journal;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final OpenApi spec;
    private final ProjectContext settings;
    private final Supplies supplies;

    private SpecVerifier(OpenApi spec, ProjectContext settings, Supplies supplies) {
        this.spec = spec;
        this.settings = settings;
        this.supplies = supplies;
    }

    /** Creates a builder for the provider's OpenAPI file: a class-path resource, a file or a URL. */
    public static Builder builder(String spec) {
        return builder(Spec.load(spec));
    }

    public static Builder builder(Spec spec) {
        return new Builder(OpenApi.of(spec));
    }

    /**
     * Tests each operation of the provider at this URL. Fails if an operation fails or if coverage is below
     * {@code parley.minCoverage}.
     *
     * @throws AssertionError listing every failure
     * @throws dev.parley.ParleyException in the same cases as {@link #run}
     */
    public SpecVerification verify(String url) {
        List<String> shortfalls = new ArrayList<>();
        SpecVerification verification = run(url, shortfalls::add);
        if (verification.failed() > 0 || !shortfalls.isEmpty()) {
            shortfalls.add(0, verification.toString());
            throw new AssertionError(String.join("\n\n", shortfalls));
        }
        return verification;
    }

    /**
     * Tests each operation and returns the results, without throwing for failed operations.
     *
     * @throws dev.parley.ParleyException if the provider is down, or no operation could be tested
     */
    public SpecVerification run(String url) {
        return run(url, Warnings::once);
    }

    private SpecVerification run(String url, Consumer<String> onShortfall) {
        Journal journal = Journal.of("", spec, settings);
        try (GeneratedRun run = new GeneratedRun(Checker.of(spec, settings), settings)) {
            List<OperationOutcome> outcomes =
                    run.testAll(Address.ofProvider(url), supplies, outcome -> outcome.addTo(journal));
            GeneratedRun.unproven(outcomes).ifPresent(Warnings::once);
            journal.publish("SpecVerifier").ifPresent(onShortfall);
            return new SpecVerification(outcomes);
        }
    }

    /** Configures a verifier. Options that are not set come from the {@code parley.*} settings. */
    public static final class Builder {
        private final OpenApi spec;
        private final Map<String, String> settings = new HashMap<>();
        private Supplies supplies = Supplies.NONE;

        private Builder(OpenApi spec) {
            this.spec = spec;
        }

        /** Like {@link GeneratedTests#header}, for every operation. */
        public Builder header(String name, String value) {
            return using(supplies.with(Place.HEADER, name, value));
        }

        /** Like {@link GeneratedTests#query}, for every operation. */
        public Builder query(String name, String value) {
            return using(supplies.with(Place.QUERY, name, value));
        }

        /** Like {@link GeneratedTests#cookie}, for every operation. */
        public Builder cookie(String name, String value) {
            return using(supplies.with(Place.COOKIE, name, value));
        }

        /** Like {@link GeneratedTests#param}, for every operation. */
        public Builder param(String name, Object value) {
            return using(supplies.withParam(name, value));
        }

        /** Like {@link GeneratedTests#changeRequest}, for every operation. */
        public Builder changeRequest(UnaryOperator<Request> change) {
            return using(supplies.withChange(change));
        }

        /** Sends only GET, HEAD, OPTIONS and QUERY requests. */
        public Builder readOnly() {
            return setting(Setting.GENERATED_READ_ONLY.key(), "true");
        }

        /** Never calls these operations, named by id or by method and path. */
        public Builder skip(String... operations) {
            return setting(
                    Setting.GENERATED_SKIP.key(),
                    settings.getOrDefault(Setting.GENERATED_SKIP.key(), "") + "," + String.join(",", operations));
        }

        /** Sets the random seed. A different seed generates different values. */
        public Builder seed(long seed) {
            return setting(Setting.GENERATED_SEED.key(), Long.toString(seed));
        }

        /** Sets the maximum number of test cases per operation. The default is 200. */
        public Builder maxRequests(int most) {
            return setting(Setting.GENERATED_MAX_REQUESTS.key(), Integer.toString(most));
        }

        /** Overrides a setting for this verifier, such as {@code parley.timeout} or {@code parley.basePath}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        public SpecVerifier build() {
            Map<String, String> own = Map.copyOf(settings);
            return new SpecVerifier(
                    spec, ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(own.get(key))), supplies);
        }

        private Builder using(Supplies changed) {
            supplies = changed;
            return this;
        }
    }
}
