package dev.parley.tasks.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.deploy.CanIDeploy;
import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.FixtureFilter;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.deploy.ReferenceDeployRules.Call;
import dev.parley.tasks.internal.deploy.ReferenceDeployRules.Card;
import dev.parley.tasks.internal.deploy.ReferenceDeployRules.Content;
import dev.parley.tasks.internal.deploy.ReferenceDeployRules.Live;
import dev.parley.tasks.internal.deploy.ReferenceDeployRules.Version;
import dev.parley.tasks.internal.publish.TestPipelines;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomHistoriesTest {
    private static final int HISTORIES = Integer.getInteger("histories", 8);
    private static final int STEPS = 90;
    private static final List<String> SERVICES = List.of("a", "b", "c");
    private static final List<String> ENVIRONMENTS = List.of("production", "production", "staging");

    private final Map<Verdict, Integer> seen = new EnumMap<>(Verdict.class);
    private TestPipelines world;
    private ReferenceDeployRules reference;
    private Random random;

    @Test
    void everyHistoryGivesTheVerdictOfTheReference(@TempDir Path folder) {
        for (int seed = 0; seed < HISTORIES; seed++) {
            world = new TestPipelines(folder.resolve("store" + seed));
            reference = new ReferenceDeployRules();
            random = new Random(seed * 7919L);
            ENVIRONMENTS.forEach(new DeploymentRepository(world.store)::addEnvironment);
            SERVICES.forEach(service -> publish(service, 0));
            for (int step = 1; step <= STEPS; step++) {
                act(step);
                if (step % 2 == 0) {
                    ask("history " + seed + ", step " + step);
                }
            }
        }
        System.out.println("Verdicts with a pair: " + seen);
        // Only verdicts with a pair are counted, so that none is right for want of anything to judge.
        assertThat(seen)
                .hasSize(3)
                .allSatisfy((verdict, count) ->
                        assertThat(count).as(seen.toString()).isGreaterThan(HISTORIES));
    }

    private void act(int step) {
        int choice = random.nextInt(23);
        if (choice < 2) {
            Call call = new Call(any(SERVICES), any(SERVICES), random.nextInt(TestPipelines.OPERATIONS));
            world.record(call.consumer(), call.provider(), call.operation());
            reference.cards.putIfAbsent(call, new Card());
        } else if (choice < 6 && !reference.cards.isEmpty()) {
            decide(any(List.copyOf(reference.cards.keySet())), step);
        } else if (choice < 9) {
            publish(any(SERVICES), step);
        } else if (choice < 14) {
            verify(recent());
        } else if (choice < 18) {
            arrive(new Live(recent(), any(ENVIRONMENTS), random.nextInt(4) == 0));
        } else if (choice < 19 && !reference.live.isEmpty()) {
            leave(any(reference.live));
        } else if (choice > 19) {
            catchUp();
        } else {
            world.fixtures.prune(FixtureFilter.all());
            reference.prune();
        }
    }

    /** A yes needs so much at once that single steps seldom get there. */
    private void catchUp() {
        reference.cards.forEach((call, card) -> {
            if (card.status == Fixture.Status.DRAFT) {
                world.fixtures.approve(
                        List.of(world.fixture(call.consumer(), call.provider(), call.operation())), "reviewer");
                reference.approve(card);
            }
        });
        SERVICES.forEach(service -> arrive(new Live(recent(service), "production", false)));
        reference.live.stream().map(Live::version).distinct().forEach(this::verify);
    }

    private void decide(Call call, int step) {
        Card card = reference.cards.get(call);
        Fixture fixture = world.fixture(call.consumer(), call.provider(), call.operation());
        switch (random.nextInt(12)) {
            case 0 -> {
                world.fixtures.reject(List.of(fixture), "");
                card.status = Fixture.Status.REJECTED;
                card.approvedEdit = -1;
            }
            case 1, 2 -> {
                world.fixtures.deprecate(List.of(fixture), "");
                card.status = Fixture.Status.DEPRECATED;
            }
            case 3, 4 -> {
                world.edit(fixture, step);
                card.edit = step;
            }
            default -> {
                world.fixtures.approve(List.of(fixture), "reviewer");
                reference.approve(card);
            }
        }
    }

    private void publish(String service, int step) {
        int operations = any(List.of(0, 2, 2, 3, 3, 3, 3, 3, 3, 3));
        world.publish(service, "1." + step + "/rc+" + service, operations);
        reference.publish(service, "1." + step + "/rc+" + service, operations);
    }

    private void verify(Version version) {
        Map<Content, Boolean> outcomes = new HashMap<>();
        world.verify(
                version.service(),
                version.name(),
                fixture -> outcomes.computeIfAbsent(contentOf(fixture), first -> random.nextInt(10) > 0));
        assertThat(outcomes.keySet()).isEqualTo(reference.replayed(version.service()));
        outcomes.forEach((content, passed) -> reference.results.put(List.of(version.name(), content), passed));
    }

    private void arrive(Live one) {
        world.record(
                one.isRelease() ? DeploymentEvent.Action.RELEASED : DeploymentEvent.Action.DEPLOYED,
                one.version().service(),
                Optional.of(one.version().name()),
                one.environment());
        reference.live.removeIf(old -> old.equals(one)
                || (!one.isRelease()
                        && !old.isRelease()
                        && old.environment().equals(one.environment())
                        && old.version().service().equals(one.version().service())));
        reference.live.add(one);
    }

    private void leave(Live one) {
        world.record(
                one.isRelease() ? DeploymentEvent.Action.RETIRED : DeploymentEvent.Action.UNDEPLOYED,
                one.version().service(),
                one.isRelease() ? Optional.of(one.version().name()) : Optional.empty(),
                one.environment());
        reference.live.remove(one);
    }

    private void ask(String where) {
        Map<String, Version> arriving = new TreeMap<>();
        Stream.generate(this::recent)
                .limit(any(List.of(1, 1, 2, 3)))
                .forEach(version -> arriving.put(version.service(), version));
        String environment = any(ENVIRONMENTS);
        CanIDeploy question = CanIDeploy.to(environment);
        for (Version version : arriving.values()) {
            question = question.with(version.service(), version.name());
        }
        Decision decision = question.ask(world.folder);
        assertThat(decision.verdict())
                .as("%s: %s", where, decision)
                .isEqualTo(reference.verdict(List.copyOf(arriving.values()), environment));
        assertThat(decision.reasons().isEmpty()).isEqualTo(decision.verdict() == Verdict.YES);
        if (!decision.pairs().isEmpty()) {
            seen.merge(decision.verdict(), 1, Integer::sum);
        }
    }

    private static Content contentOf(StoredFixture fixture) {
        Call call = new Call(
                fixture.consumer(),
                fixture.provider(),
                Integer.parseInt(fixture.operation().substring("get".length())));
        return new Content(
                call, Json.parse(fixture.response().bodyText()).path("edit").asInt());
    }

    /** Mostly a service's newest version. */
    private Version recent() {
        return recent(any(SERVICES));
    }

    private Version recent(String service) {
        List<Version> own = reference.versions.stream()
                .filter(version -> version.service().equals(service))
                .toList();
        return random.nextInt(4) == 0 ? any(own) : own.get(own.size() - 1);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
