package dev.parley.spring.internal.provider;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.provider.State;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/** Finds the beans that have {@link State} methods. It inspects only types, so other lazy beans are not created. */
final class StateHandlerBeanFinder {
    private static final ClassValue<Map<Method, State>> HANDLERS = new ClassValue<>() {
        @Override
        protected Map<Method, State> computeValue(Class<?> type) {
            return handlersOf(type);
        }
    };

    private final Map<String, String> beanByHandledTarget = new HashMap<>();
    private final List<Object> found = new ArrayList<>();

    private StateHandlerBeanFinder() {}

    static List<Object> of(ExtensionContext test) {
        StateHandlerBeanFinder finder = new StateHandlerBeanFinder();
        finder.addAll(((ConfigurableApplicationContext) SpringExtension.getApplicationContext(test)).getBeanFactory());
        return finder.found;
    }

    private void addAll(ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = ScopedProxyUtils.isScopedTarget(name) ? null : typeOf(beans, name);
            Map<Method, State> handlers = type == null ? Map.of() : HANDLERS.get(type);
            if (!handlers.isEmpty()) {
                handlers.values().forEach(state -> registerHandler(state, name));
                found.add(invocationTarget(beans.getBean(name), handlers.keySet()));
            }
        }
        if (beans.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent) {
            addAll(parent);
        }
    }

    /** Returns the bean's class, unwrapping any proxy. */
    private static @Nullable Class<?> typeOf(ConfigurableListableBeanFactory beans, String name) {
        Object singleton = beans.getSingleton(name);
        return AopUtils.isAopProxy(singleton)
                ? AopProxyUtils.ultimateTargetClass(requireNonNull(singleton))
                : AutoProxyUtils.determineTargetClass(beans, name);
    }

    private static Map<Method, State> handlersOf(Class<?> type) {
        if (type.getName().startsWith("org.springframework.") || type.getName().startsWith("java.")) {
            return Map.of();
        }
        try {
            return MethodIntrospector.selectMethods(type, (MethodIntrospector.MetadataLookup<State>)
                    method -> AnnotationUtils.findAnnotation(method, State.class));
        } catch (IllegalStateException | LinkageError e) {
            // A library's bean whose methods refer to a class that is not on the class path.
            return Map.of();
        }
    }

    /** Two beans must not handle the same state or operation, because users cannot tell which would take precedence. */
    private void registerHandler(State state, String bean) {
        Stream<String> states = Arrays.stream(state.value()).map(name -> "the state \"" + name + "\"");
        Stream<String> operations = Arrays.stream(state.operation()).map(id -> "the operation " + id);
        for (String handled : Stream.concat(states, operations).toList()) {
            String other = beanByHandledTarget.put(handled, bean);
            if (other != null && !other.equals(bean)) {
                throw new ParleyException(
                        "The beans " + other + " and " + bean + " both handle " + handled + ". Keep one.");
            }
        }
    }

    /** Returns the proxy, so that {@code @Transactional} applies, or its target if it cannot delegate every handler. */
    private static Object invocationTarget(Object bean, Set<Method> handlers) {
        boolean proxiesAllHandlers = handlers.stream()
                .allMatch(method ->
                        !Modifier.isPrivate(method.getModifiers()) && !Modifier.isFinal(method.getModifiers()));
        Object target =
                AopUtils.isCglibProxy(bean) && proxiesAllHandlers ? null : AopProxyUtils.getSingletonTarget(bean);
        return target == null ? bean : invocationTarget(target, handlers);
    }
}
