package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.Settings;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.spec.Spec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run over a provider's approved fixtures: its spec, store, settings and connections. */
public final class Session implements AutoCloseable {
    private static final String DEFAULT_SECONDS = "30";

    private final String provider;
    private final Checker checker;
    private final Settings settings;
    private final Advice advice;
    private final Store store;
    private final Sender sender;
    private final @Nullable String basePath;

    public Session(String provider, Spec spec, Settings settings, Advice advice) {
        this.provider = provider;
        this.checker = Checker.of(OpenApi.of(spec), settings);
        this.settings = settings;
        this.advice = advice;
        this.store = Store.open(settings);
        this.sender = new Sender(timeout(settings));
        this.basePath = settings.get("parley.basePath").orElse(null);
    }

    public static ParleyException noSpec(String provider) {
        return new ParleyException(
                "Replay needs the spec of " + provider + ". Name its OpenAPI file, such as \"openapi.yaml\".");
    }

    /** The fixtures to replay, in order. Having none is an error, unless that is allowed. */
    public List<StoredFixture> fixtures() {
        List<StoredFixture> fixtures = Rerun.fixtures(store, provider);
        if (fixtures.isEmpty() && !allowsEmpty()) {
            throw new ParleyException("Nothing was verified: " + provider + " has no approved fixture in "
                    + store.location() + "." + whyNone() + " " + advice.onEmpty());
        }
        return fixtures;
    }

    public boolean allowsEmpty() {
        return settings.get("parley.allowEmpty").map(Boolean::parseBoolean).orElse(false);
    }

    /**
     * Replays one fixture, and stores nothing.
     *
     * @throws Unreachable if the provider is down
     */
    public Outcome replay(StoredFixture fixture, Address address, Setup setup) {
        Setup whole = setup.basePath() == null && basePath != null ? setup.withBasePath(basePath) : setup;
        return new FixtureRun(fixture, checker, sender, address, whole, advice).run();
    }

    /** Replays each fixture and stores the results; those so far, too, if the provider goes down. */
    public List<Outcome> replayAll(Address address, Setup setup, Consumer<Outcome> progress) {
        List<Outcome> outcomes = new ArrayList<>();
        Map<StoredFixture, Boolean> verdicts = new LinkedHashMap<>();
        try {
            for (StoredFixture fixture : fixtures()) {
                Outcome outcome = replay(fixture, address, setup);
                outcomes.add(outcome);
                verdicts.put(fixture, outcome.passed());
                progress.accept(outcome);
            }
        } finally {
            record(verdicts);
        }
        return outcomes;
    }

    public Optional<String> version() {
        return settings.get("parley.version");
    }

    /** Stores whether each fixture passed, if the provider has a version. One that was edited was never sent. */
    public void record(Map<StoredFixture, Boolean> verdicts) {
        version().ifPresent(version -> {
            Map<StoredFixture, Boolean> inForce = new LinkedHashMap<>(verdicts);
            inForce.keySet().removeIf(StoredFixture::isEditedSinceApproval);
            new Results(store).putAll(version, inForce);
        });
    }

    @Override
    public void close() {
        sender.close();
    }

    private String whyNone() {
        List<StoredFixture> all = new Shelf(store).all(null);
        Set<String> providers =
                all.stream().map(StoredFixture::provider).collect(Collectors.toCollection(TreeSet::new));
        if (!providers.contains(provider)) {
            return Nearest.to(provider, providers)
                    .map(name -> " The nearest provider there is \"" + name + "\".")
                    .orElse(" Check parley.store, or run a consumer's tests first.");
        }
        long drafts = all.stream()
                .filter(fixture -> fixture.provider().equals(provider) && fixture.status() == Fixture.Status.DRAFT)
                .count();
        return drafts == 0 ? "" : " It has " + Text.count(drafts, "draft") + ": see `parley fixtures review`.";
    }

    private static Duration timeout(Settings settings) {
        String seconds = settings.get("parley.timeout").orElse(DEFAULT_SECONDS);
        long millis = seconds.matches("\\d{1,6}(\\.\\d+)?") ? Math.round(Double.parseDouble(seconds) * 1000) : 0;
        if (millis == 0) {
            throw new ParleyException(
                    "The timeout must be a number of seconds above 0, such as 30 or 0.5, not \"" + seconds + "\".");
        }
        return Duration.ofMillis(millis);
    }
}
