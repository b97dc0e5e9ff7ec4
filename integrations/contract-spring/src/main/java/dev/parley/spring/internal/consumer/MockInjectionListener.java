package dev.parley.spring.internal.consumer;

import org.springframework.test.context.TestContext;
import org.springframework.test.context.support.AbstractTestExecutionListener;

/** Injects a context's mocks into a test's fields. contract-junit5 then treats them like any other shared mock. */
public final class MockInjectionListener extends AbstractTestExecutionListener {
    /** Just after Spring's own injection, and so after {@code @DirtiesContext} has been applied. */
    private static final int ORDER = 2100;

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public void prepareTestInstance(TestContext test) {
        if (MockContextCustomizerFactory.IS_MOCK_AVAILABLE) {
            SpringContextMocks.of(test).ifPresent(mocks -> mocks.inject(test.getTestInstance()));
        }
    }

    /** Injects again, because the context may have been replaced since the instance was prepared. */
    @Override
    public void beforeTestMethod(TestContext test) {
        prepareTestInstance(test);
    }

    @Override
    public void beforeTestExecution(TestContext test) {
        if (MockContextCustomizerFactory.IS_MOCK_AVAILABLE) {
            SpringContextMocks.of(test).ifPresent(mocks -> mocks.requireActiveSession(test.getTestClass()));
        }
    }
}
