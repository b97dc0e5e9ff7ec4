package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.wire.Call;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the strings in a request body unique, for a provider that accepts each name or address only once. One instance
 * serves a whole run.
 */
final class Freshness {
    private static final int LETTERS = 7;

    private final SplittableRandom random;

    Freshness(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** Whether the response may mean "this already exists". */
    static boolean maySuit(Trial trial) {
        return trial.of().call().body().isPresent()
                && (trial.status() == 409
                        || (trial.of().isValid() && (trial.status() == 400 || trial.status() == 422)));
    }

    Case of(Case given) {
        String mark = mark();
        Call call = given.call();
        for (Site site : Site.named(given.call())) {
            JsonNode value = site.valueIn(call);
            boolean isOwn = given.site() != null && !given.site().path().isEmpty() && given.isAbout(site);
            if (site.body() != null
                    && value.isTextual()
                    && !isOwn
                    && !site.shape().isBinary()
                    && !site.name().matches(".+([_-]id|Id|ID)")) {
                String text = value.textValue();
                Optional<TextNode> fresh = Stream.of(
                                mark + text, mark + text.substring(Math.min(LETTERS, text.length())))
                        .map(TextNode::valueOf)
                        .filter(site.shape()::admits)
                        .findFirst();
                call = fresh.isPresent() ? site.with(call, fresh.get()) : call;
            }
        }
        return given.with(call);
    }

    /** Uses only letters that are also hex digits, so that a UUID stays valid. */
    private synchronized String mark() {
        return random.ints(LETTERS, 'a', 'g').mapToObj(Character::toString).collect(Collectors.joining());
    }
}
