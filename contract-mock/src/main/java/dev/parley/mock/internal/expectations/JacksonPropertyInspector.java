package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties that Jackson would deserialize into a class. */
final class JacksonPropertyInspector {

    private static final Map<String, PropertyNamingStrategy> STRATEGIES = Map.of(
            "LOWER_CAMEL_CASE", PropertyNamingStrategies.LOWER_CAMEL_CASE,
            "UPPER_CAMEL_CASE", PropertyNamingStrategies.UPPER_CAMEL_CASE,
            "SNAKE_CASE", PropertyNamingStrategies.SNAKE_CASE,
            "UPPER_SNAKE_CASE", PropertyNamingStrategies.UPPER_SNAKE_CASE,
            "KEBAB_CASE", PropertyNamingStrategies.KEBAB_CASE,
            "LOWER_CASE", PropertyNamingStrategies.LOWER_CASE,
            "LOWER_DOT_CASE", PropertyNamingStrategies.LOWER_DOT_CASE);
    private static final DeserializationConfig DEFAULTS = new ObjectMapper().getDeserializationConfig();

    private final DeserializationConfig config;
    private final AnnotationIntrospector annotations = DEFAULTS.getAnnotationIntrospector();

    /**
     * One property.
     *
     * @param names its name, then its aliases
     * @param unwrapping if it is unwrapped, how its own properties are named in the parent object
     * @param hasCustomDeserializer whether user code reads it, so that its class does not describe the JSON
     * @param mayChangeJsonType whether an annotation may change the JSON type that it accepts
     */
    record Property(
            List<String> names,
            JavaType type,
            @Nullable NameTransformer unwrapping,
            boolean hasCustomDeserializer,
            boolean mayChangeJsonType) {}

    JacksonPropertyInspector(ProjectContext project) {
        String naming = project.get(Setting.NAMING).orElse("LOWER_CAMEL_CASE");
        PropertyNamingStrategy strategy = STRATEGIES.get(naming.toUpperCase(Locale.ROOT));
        if (strategy == null) {
            throw new ParleyException(Setting.NAMING + " is \"" + naming + "\". Set it to one of "
                    + String.join(", ", new TreeSet<>(STRATEGIES.keySet())) + ".");
        }
        config = DEFAULTS.with(strategy);
    }

    JavaType typeOf(Class<?> type) {
        return config.constructType(type);
    }

    /** Returns no properties for a class that is read as a single value or has its own deserializer. */
    List<Property> properties(JavaType type) {
        String name = type.getRawClass().getName();
        boolean isJdk = type.isPrimitive() || name.startsWith("java.");
        if (isJdk || type.isEnumType() || type.isTypeOrSubTypeOf(JsonNode.class)) {
            return List.of();
        }
        try {
            BeanDescription bean = config.introspect(type);
            return annotations.findDeserializer(bean.getClassInfo()) != null ? List.of() : properties(bean);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new ParleyException(
                    "Jackson cannot describe " + name + ": " + e.getMessage() + ". Name the fields instead.", e);
        }
    }

    private List<Property> properties(BeanDescription bean) {
        Class<?> builder = bean.findPOJOBuilder();
        BeanDescription target = builder == null ? bean : config.introspectForBuilder(typeOf(builder), bean);
        List<Property> properties = new ArrayList<>();
        for (BeanPropertyDefinition property : target.findProperties()) {
            AnnotatedMember member = property.getMutator();
            if (member != null && !isIgnored(property.getName(), target) && isFromJson(member)) {
                properties.add(of(property, member));
            }
        }
        typeIdProperty(bean)
                .ifPresent(tag -> properties.add(new Property(List.of(tag), typeOf(String.class), null, true, false)));
        return properties;
    }

    private boolean isIgnored(String name, BeanDescription bean) {
        Class<?> type = bean.getBeanClass();
        JsonIgnoreProperties.Value ignored = config.getDefaultPropertyIgnorals(type, bean.getClassInfo());
        JsonIncludeProperties.Value included = config.getDefaultPropertyInclusions(type, bean.getClassInfo());
        return bean.getIgnoredPropertyNames().contains(name)
                || (ignored != null && ignored.findIgnoredForDeserialization().contains(name))
                || (included != null
                        && included.getIncluded() != null
                        && !included.getIncluded().contains(name));
    }

    private boolean isFromJson(AnnotatedMember member) {
        AnnotationIntrospector.ReferenceProperty reference = annotations.findReferenceType(member);
        return !annotations.hasIgnoreMarker(member)
                && annotations.findInjectableValue(member) == null
                && !Boolean.TRUE.equals(annotations.hasAnySetter(member))
                && (reference == null || !reference.isBackReference());
    }

    private Property of(BeanPropertyDefinition property, AnnotatedMember member) {
        List<String> names = new ArrayList<>(List.of(property.getName()));
        List<PropertyName> aliases = annotations.findPropertyAliases(member);
        if (aliases != null) {
            aliases.forEach(alias -> names.add(alias.getSimpleName()));
        }
        return new Property(
                names,
                property.getPrimaryType(),
                annotations.findUnwrappingNameTransformer(member),
                annotations.findDeserializer(member) != null
                        || annotations.findContentDeserializer(member) != null
                        || annotations.findDeserializationConverter(member) != null,
                mayChangeJsonType(member));
    }

    /** Whether Jackson reads this class only from its usual JSON type: an enum from a string, a bean from an object. */
    boolean usesDefaultJsonType(JavaType type) {
        BeanDescription bean = config.introspect(type);
        return !mayChangeJsonType(bean.getClassInfo())
                && bean.getFactoryMethods().stream()
                        .noneMatch(factory -> !type.isEnumType() || factory.hasAnnotation(JsonCreator.class))
                && (type.isEnumType()
                        || bean.getConstructors().stream().noneMatch(constructor -> mayDelegate(constructor, type)));
    }

    /** The single component of a record is a property, unless an annotation makes the constructor delegating. */
    private static boolean mayDelegate(AnnotatedConstructor constructor, JavaType type) {
        JsonCreator creator = constructor.getAnnotation(JsonCreator.class);
        if (creator != null && creator.mode() == JsonCreator.Mode.DELEGATING) {
            return true;
        }
        Class<?> raw = type.getRawClass();
        boolean isComponent = creator == null
                && raw.isRecord()
                && raw.getRecordComponents().length == 1
                && Stream.concat(Arrays.stream(raw.getDeclaredMethods()), Arrays.stream(raw.getDeclaredFields()))
                        .noneMatch(member -> member.isAnnotationPresent(JsonValue.class));
        return constructor.getParameterCount() == 1 && !isComponent;
    }

    private static boolean mayChangeJsonType(Annotated element) {
        return Stream.of(JsonDeserialize.class, JsonFormat.class, JsonTypeInfo.class, JsonIdentityInfo.class)
                .anyMatch(element::hasAnnotation);
    }

    /** Returns the property that identifies the subtype. */
    private static Optional<String> typeIdProperty(BeanDescription bean) {
        return Optional.ofNullable(bean.getClassInfo().getAnnotation(JsonTypeInfo.class))
                .filter(info -> info.include() == JsonTypeInfo.As.PROPERTY
                        || info.include() == JsonTypeInfo.As.EXISTING_PROPERTY)
                .filter(info -> info.use() != JsonTypeInfo.Id.NONE)
                .map(info -> info.property().isEmpty() ? info.use().getDefaultPropertyName() : info.property());
    }
}
