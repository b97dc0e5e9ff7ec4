package dev.parley.provider.internal.generated;

import dev.parley.provider.internal.generated.TestCaseSender.PreparedCase;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import java.util.Optional;

/** Executes one operation's test cases with existing values, and with unique strings once a duplicate is rejected. */
final class TestCaseExecutor {
    private static final int MAX_RETRIES = 3;

    private final TestCaseSender sender;
    private final TestDataSupplier testData;
    private final UniqueStringGenerator uniqueStrings;
    private boolean needsUniqueStrings;
    private int retries;

    TestCaseExecutor(TestCaseSender sender, TestDataSupplier testData, UniqueStringGenerator uniqueStrings) {
        this.sender = sender;
        this.testData = testData;
        this.uniqueStrings = uniqueStrings;
    }

    Optional<PreparedCase> prepare(GeneratedTestCase given) {
        return sender.prepare(testData.withExistingValues(given));
    }

    /** Empty if the case was not sent, because it is not valid or invalid in the intended way. */
    Optional<TestCaseExchange> execute(GeneratedTestCase given) {
        Optional<TestCaseExchange> exchange = send(given, needsUniqueStrings);
        boolean mayBeDuplicate = exchange.isPresent() && UniqueStringGenerator.mayBeDuplicate(exchange.get());
        if (mayBeDuplicate && !needsUniqueStrings && retries++ < MAX_RETRIES) {
            int status = exchange.get().status();
            Optional<TestCaseExchange> retry = send(given, true).filter(other -> other.status() != status);
            needsUniqueStrings = retry.isPresent();
            return retry.or(() -> exchange);
        }
        return exchange;
    }

    private Optional<TestCaseExchange> send(GeneratedTestCase given, boolean useUniqueStrings) {
        Optional<PreparedCase> unique =
                useUniqueStrings ? prepare(uniqueStrings.withUniqueStrings(given)) : Optional.empty();
        Optional<TestCaseExchange> exchange =
                unique.or(() -> prepare(given)).map(prepared -> sender.send(given, prepared));
        exchange.ifPresent(testData::invalidateAfter);
        return exchange;
    }
}
