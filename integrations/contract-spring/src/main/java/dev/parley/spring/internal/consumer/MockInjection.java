package dev.parley.spring.internal.consumer;

import org.springframework.test.context.TestContext;
import org.springframework.test.context.support.AbstractTestExecutionListener;

/** Puts a context's mocks into a test's fields. From there contract-junit5 treats them like any that tests share. */
public final class MockInjection extends AbstractTestExecutionListener {
    /** Just after Spring's own injection, and so after {@code @DirtiesContext} has had its say. */
    private static final int ORDER = 2100;

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void prepareTestInstance(TestContext test) {
        if (MockCustomizers.CAN_MOCK) {
            ContextMocks.of(test).ifPresent(mocks -> mocks.inject(test.getTestInstance()));
        }
    }

    /** The context may have been replaced since. */
    @Override
    public void beforeTestMethod(TestContext test) {
        prepareTestInstance(test);
    }

    @Override
    public void beforeTestExecution(TestContext test) {
        if (MockCustomizers.CAN_MOCK) {
            ContextMocks.of(test).ifPresent(mocks -> mocks.requireWatched(test.getTestClass()));
        }
    }
}
