package dev.parley.mock.internal.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeededFieldBisectionTest {
    private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

    private int runs;

    @Test
    void findsAnyThreeOfAHundredInTwentyFiveRuns() {
        Random random = new Random(4);
        for (int round = 0; round < 2_000; round++) {
            Set<Integer> needed =
                    random.ints(0, 100).distinct().limit(3).boxed().collect(Collectors.toSet());

            assertThat(neededBy(gone -> Collections.disjoint(gone, needed)))
                    .containsExactlyInAnyOrderElementsOf(needed);
            assertThat(runs).isLessThanOrEqualTo(25);
        }
    }

    @Test
    void findsAnyNumberOfAHundredWithinTwoRunsForEach() {
        Random random = new Random(5);
        for (int count = 0; count <= 100; count++) {
            Set<Integer> needed =
                    random.ints(0, 100).distinct().limit(count).boxed().collect(Collectors.toSet());

            assertThat(neededBy(gone -> Collections.disjoint(gone, needed)))
                    .containsExactlyInAnyOrderElementsOf(needed);
            assertThat(runs).isLessThan(200);
        }
    }

    @Test
    void keepsOneOfTwoThatStandInForEachOther() {
        assertThat(neededBy(gone -> !gone.containsAll(List.of(10, 80)))).containsExactly(80);
    }

    private List<Integer> neededBy(Predicate<List<Integer>> passesWithout) {
        runs = 0;
        NeededFieldBisection<Integer> bisection = new NeededFieldBisection<>(gone -> {
            runs++;
            return passesWithout.test(gone);
        });
        bisection.classify(HUNDRED, found -> List.of());
        return bisection.needed();
    }
}
