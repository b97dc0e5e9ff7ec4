package dev.parley.provider.internal.generated;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.generated.cases.RequestValueLocation;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a request body's strings unique within a run, for a provider that accepts each name or address only once. */
final class UniqueStringGenerator {
    private static final int PREFIX_LENGTH = 7;

    private final SplittableRandom random;

    UniqueStringGenerator(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** Whether the response may mean "this already exists". */
    static boolean mayBeDuplicate(TestCaseExchange exchange) {
        int status = exchange.status();
        boolean isRefusedThoughValid = exchange.testCase().isValid() && (status == 400 || status == 422);
        return exchange.request().body().isPresent() && (status == 409 || isRefusedThoughValid);
    }

    GeneratedTestCase withUniqueStrings(GeneratedTestCase given) {
        String prefix = randomPrefix();
        boolean testsField =
                given.location() != null && !given.location().path().isRoot();
        GeneratedTestCase changed = given;
        for (RequestValueLocation location : RequestValueLocation.parametersAndFields(given.request())) {
            String text = location.valueIn(changed.request()).textValue();
            boolean mustStay = (testsField && given.overlaps(location)) || ResourceIdFinder.isIdName(location.name());
            if (location.body() != null
                    && text != null
                    && !mustStay
                    && !location.shape().isBinary()) {
                String sameLength = prefix + text.substring(Math.min(PREFIX_LENGTH, text.length()));
                Optional<TextNode> unique = Stream.of(prefix + text, sameLength)
                        .map(TextNode::valueOf)
                        .filter(location.shape()::allows)
                        .findFirst();
                changed = unique.isPresent() ? changed.withValue(location, unique.get()) : changed;
            }
        }
        return changed;
    }

    /** Uses only letters that are also hex digits, so that a UUID stays valid. */
    private synchronized String randomPrefix() {
        return random.ints(PREFIX_LENGTH, 'a', 'g')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
