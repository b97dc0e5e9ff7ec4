package dev.parley.provider.internal.generated;

import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import java.util.Optional;

/**
 * Executes the test cases of one operation with values that exist at the provider. Once the provider rejects a
 * duplicate, it also makes strings unique.
 */
final class TestCaseExecutor {
    private static final int MAX_RETRIES = 3;

    private final TestCaseSender caseSender;
    private final TestDataSupplier testData;
    private final UniqueStringGenerator uniqueStrings;
    private boolean needsUniqueStrings;
    private int retries;

    TestCaseExecutor(TestCaseSender caseSender, TestDataSupplier testData, UniqueStringGenerator uniqueStrings) {
        this.caseSender = caseSender;
        this.testData = testData;
        this.uniqueStrings = uniqueStrings;
    }

    Optional<TestCaseSender.PreparedCase> prepare(GeneratedTestCase given) {
        return caseSender.prepare(testData.withExistingValues(given));
    }

    /** Empty if the case was not sent, because it is not valid or invalid in the intended way. */
    Optional<TestCaseExchange> execute(GeneratedTestCase given) {
        Optional<TestCaseExchange> exchange = send(given, needsUniqueStrings);
        if (!needsUniqueStrings
                && exchange.filter(UniqueStringGenerator::mayBeDuplicate).isPresent()
                && retries++ < MAX_RETRIES) {
            int status = exchange.get().status();
            Optional<TestCaseExchange> retry = send(given, true).filter(other -> other.status() != status);
            needsUniqueStrings = retry.isPresent();
            return retry.or(() -> exchange);
        }
        return exchange;
    }

    private Optional<TestCaseExchange> send(GeneratedTestCase given, boolean useUniqueStrings) {
        Optional<TestCaseExchange> exchange = (useUniqueStrings
                        ? prepare(uniqueStrings.withUniqueStrings(given))
                        : Optional.<TestCaseSender.PreparedCase>empty())
                .or(() -> prepare(given))
                .map(prepared -> caseSender.send(
                        new TestCaseSender.PreparedCase(given, prepared.sent(), prepared.intendedViolation())));
        exchange.ifPresent(testData::invalidateAfter);
        return exchange;
    }
}
