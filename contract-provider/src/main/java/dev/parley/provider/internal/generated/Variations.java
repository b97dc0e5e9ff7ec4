package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.wire.Call;
import dev.parley.provider.internal.generated.Case.Due;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The test cases that differ from a valid request in one location.
 *
 * @param base the smallest request that the provider accepted
 * @param full the request with every parameter and field
 * @param hasExistingValue whether the user or the provider supplied an existing value for a location
 */
record Variations(Call base, Call full, long seed, Predicate<Site> isKnown) {
    /** Alternative requests for one test case, best first. They are built lazily. */
    interface Variation {
        List<Case> ways();
    }

    /**
     * The case without credentials comes first. If there are more cases than the limit, the seed decides which ones
     * run.
     */
    List<Variation> all(int limit) {
        List<Variation> all = new ArrayList<>();
        for (Site site : Site.in(full)) {
            Call holder = site.grafted(base, full);
            for (Tweak tweak : tweaks(site, holder)) {
                all.add(() -> ways(site, tweak, holder));
            }
        }
        if (all.size() > limit) {
            Collections.shuffle(all, new Random(seed));
        }
        all.add(0, () -> List.of(new Case("no credentials", base, Due.REFUSAL, Codes.CREDENTIALS, null)));
        all.add(
                1,
                () -> Stream.of(base, full)
                        .filter(call -> call.body()
                                .filter(body -> body.mediaType().isJson()
                                        && body.value().isContainerNode())
                                .isPresent())
                        .map(call -> new Case("truncated JSON", call, Due.REFUSAL, Codes.SYNTAX, null))
                        .toList());
        return all;
    }

    /** Returns valid cases that differ from a refused case only in the value under test. */
    List<Case> controls(Case refused, Site site) {
        JsonNode value = site.valueIn(refused.call());
        Stream<JsonNode> named = tweaks(site, refused.call()).stream()
                .filter(tweak -> tweak.due() == Due.ACCEPTANCE)
                .flatMap(tweak -> tweak.candidates().get().stream());
        return Stream.concat(Stream.of(site.valueIn(base), site.valueIn(full)), named)
                .filter(other -> !other.isMissingNode() && !other.isNull() && !Json.same(other, value))
                .distinct()
                .limit(3)
                .map(other -> new Case(
                        site + " as " + Json.brief(other), site.with(refused.call(), other), Due.AN_ANSWER, "", site))
                .toList();
    }

    private List<Tweak> tweaks(Site site, Call holder) {
        List<Tweak> tweaks = Tweaks.of(site, site.valueIn(holder), seed);
        boolean isId = site.path().isEmpty()
                && site.isInPath()
                && site.shape().allowedValues().isEmpty();
        if (isId || isKnown.test(site)) {
            // Another valid id refers to nothing, or to data that this run did not create and must not delete.
            boolean isHarmless = isId && Options.isSafe(base.endpoint());
            tweaks.removeIf(tweak -> tweak.code().isEmpty() && !isHarmless);
            tweaks.replaceAll(tweak -> tweak.code().isEmpty() ? Tweak.valid(tweak.what(), tweak.candidates()) : tweak);
        }
        if (isId) {
            tweaks.add(Tweak.valid("that does not exist", () -> unknownIds(site, site.valueIn(holder))));
        }
        return tweaks;
    }

    private static List<JsonNode> unknownIds(Site site, JsonNode like) {
        Stream<JsonNode> ids = like.isNumber()
                ? Stream.of(IntNode.valueOf(987_654_321))
                : Stream.of("987654321", "98765432-1000-4000-8000-000000000000").map(TextNode::valueOf);
        return ids.filter(site.shape()::admits).toList();
    }

    private List<Case> ways(Site site, Tweak tweak, Call holder) {
        List<JsonNode> candidates = tweak.candidates().get();
        return Stream.of(holder, full)
                .flatMap(call -> candidates.stream()
                        .map(value -> new Case(
                                site + " " + tweak.what(), site.with(call, value), tweak.due(), tweak.code(), site)))
                .toList();
    }
}
