package dev.parley.junit5.internal;

import dev.parley.junit5.ContractMock;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Connects mocks to JUnit's lifecycle. All state is kept in the stores of the extension contexts. */
public final class ContractMockExtension
        implements BeforeAllCallback,
                BeforeEachCallback,
                AfterTestExecutionCallback,
                AfterEachCallback,
                AfterAllCallback,
                ParameterResolver,
                TestExecutionExceptionHandler,
                LifecycleMethodExecutionExceptionHandler,
                InvocationInterceptor {

    @Override
    public void beforeAll(ExtensionContext context) {
        MockFieldInjector.injectStaticFields(context);
        MockFieldInjector.injectPerClassInstances(context);
    }

    /** On JUnit 5.10, this is the first callback for an extension that an instance field declares. */
    @Override
    public void beforeEach(ExtensionContext context) {
        MockFieldInjector.injectPerClassInstances(context);
        TestMethodMockScope test = TestMethodMockScope.of(context);
        test.beginSharedSessions(ClassMockScope.enclosingMocks(context), MockFieldInjector.springMocks(context));
        MockFieldInjector.injectPerTestInstances(context, test);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.isAnnotated(ContractMock.class);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        MockDeclaration declared = MockDeclaration.of(parameter);
        boolean isOfMethod = parameter.getDeclaringExecutable() instanceof Method;
        return isOfMethod && context.getTestMethod().isPresent()
                ? TestMethodMockScope.of(context).mock(declared)
                : ClassMockScope.of(context).mock(declared);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw TestMethodMockScope.of(context).withRejections(thrown);
    }

    @Override
    public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw TestMethodMockScope.of(context).withRejections(thrown);
    }

    @Override
    public void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw TestMethodMockScope.of(context).withRejections(thrown);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> test, DynamicTestInvocationContext invocation, ExtensionContext context) throws Throwable {
        TestMethodMockScope.runDynamic(context, test);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
            Invocation<T> factory, ReflectiveInvocationContext<Method> invocation, ExtensionContext context)
            throws Throwable {
        T tests = factory.proceed();
        TestMethodMockScope.of(context).pause();
        return tests;
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        TestMethodMockScope.of(context).resume();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        TestMethodMockScope.of(context).end(context.getExecutionException().isEmpty());
    }

    @Override
    public void afterAll(ExtensionContext context) {
        ClassMockScope.of(context).failOnRejections();
    }
}
