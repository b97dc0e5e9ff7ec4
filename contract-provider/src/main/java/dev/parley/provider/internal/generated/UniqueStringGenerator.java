package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the strings in a request body unique, for a provider that accepts each name or address only once. One instance
 * serves a whole run.
 */
final class UniqueStringGenerator {
    private static final int PREFIX_LENGTH = 7;

    private final SplittableRandom random;

    UniqueStringGenerator(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** Whether the response may mean "this already exists". */
    static boolean mayBeDuplicate(TestCaseExchange exchange) {
        return exchange.testCase().decodedRequest().body().isPresent()
                && (exchange.status() == 409
                        || (exchange.testCase().isValid() && (exchange.status() == 400 || exchange.status() == 422)));
    }

    GeneratedTestCase withUniqueStrings(GeneratedTestCase given) {
        String prefix = randomPrefix();
        DecodedRequest decodedRequest = given.decodedRequest();
        for (RequestValueLocation location : RequestValueLocation.parametersAndFields(given.decodedRequest())) {
            JsonNode value = location.valueIn(decodedRequest);
            boolean isUnderTest =
                    given.location() != null && !given.location().path().isEmpty() && given.overlaps(location);
            if (location.body() != null
                    && value.isTextual()
                    && !isUnderTest
                    && !location.shape().isBinary()
                    && !location.name().matches(".+([_-]id|Id|ID)")) {
                String text = value.textValue();
                Optional<TextNode> unique = Stream.of(
                                prefix + text, prefix + text.substring(Math.min(PREFIX_LENGTH, text.length())))
                        .map(TextNode::valueOf)
                        .filter(location.shape()::allows)
                        .findFirst();
                decodedRequest = unique.isPresent() ? location.withValue(decodedRequest, unique.get()) : decodedRequest;
            }
        }
        return given.withCall(decodedRequest);
    }

    /** Uses only letters that are also hex digits, so that a UUID stays valid. */
    private synchronized String randomPrefix() {
        return random.ints(PREFIX_LENGTH, 'a', 'g')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
