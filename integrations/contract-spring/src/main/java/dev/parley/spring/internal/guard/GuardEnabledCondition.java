package dev.parley.spring.internal.guard;

import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Enables the guard if any of its properties is set, unless {@code enabled} is false. */
final class GuardEnabledCondition implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        Binder properties = Binder.get(context.getEnvironment());
        return properties
                .bind(GuardProperties.PREFIX + ".enabled", Boolean.class)
                .orElseGet(() -> properties
                        .bind(GuardProperties.PREFIX, Bindable.mapOf(String.class, Object.class))
                        .isBound());
    }
}
