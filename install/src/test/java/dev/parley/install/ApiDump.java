package dev.parley.install;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import java.lang.annotation.Target;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes all that users can compile against, a line for each member. It reads class files, so optional libraries may be absent. */
final class ApiDump {
    private static final List<JavaModifier> SHOWN =
            List.of(JavaModifier.PROTECTED, JavaModifier.ABSTRACT, JavaModifier.STATIC, JavaModifier.FINAL);
    private static final Set<String> IMPLIED =
            Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record", "java.lang.annotation.Annotation");

    private ApiDump() {}

    static String of(Collection<JavaClass> classes) {
        return classes.stream()
                .filter(ApiDump::isApi)
                .sorted(Comparator.comparing(JavaClass::getName))
                .map(ApiDump::type)
                .collect(Collectors.joining("\n"));
    }

    private static boolean isApi(JavaClass type) {
        return isVisible(type)
                && !(type.getPackageName() + ".").contains(".internal.")
                && type.getEnclosingClass().map(ApiDump::isApi).orElse(true);
    }

    private static boolean isVisible(HasModifiers thing) {
        Set<JavaModifier> modifiers = thing.getModifiers();
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }

    private static String type(JavaClass type) {
        List<JavaType> parents = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .filter(parent -> !IMPLIED.contains(parent.toErasure().getName()))
                .toList();
        String targets = type.tryGetAnnotationOfType(Target.class)
                .map(target -> " on " + new TreeSet<>(List.of(target.value())))
                .orElse("");
        return kind(type) + " " + type.getName() + variables(type.getTypeParameters()) + names(" : ", parents) + targets
                + "\n"
                + type.getMembers().stream()
                        .filter(ApiDump::isVisible)
                        .map(ApiDump::member)
                        .sorted()
                        .map(line -> "  " + line + "\n")
                        .collect(Collectors.joining());
    }

    private static String kind(JavaClass type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return modifiers(type).stream().map(word -> word + " ").collect(Collectors.joining()) + "class";
    }

    /** The name leads, so that sorted lines keep overloads together. */
    private static String member(JavaMember member) {
        String signature = member instanceof JavaCodeUnit code
                ? code(code)
                : member.getName() + ": " + name(((JavaField) member).getType());
        List<String> modifiers = member.getOwner().isAnnotation() ? List.of() : modifiers(member);
        return modifiers.isEmpty() ? signature : signature + " " + modifiers;
    }

    private static String code(JavaCodeUnit code) {
        String signature =
                code.getName() + variables(code.getTypeParameters()) + "(" + names("", code.getParameterTypes()) + ")";
        if (code instanceof JavaMethod method) {
            signature += ": " + name(method.getReturnType())
                    + method.getDefaultValue()
                            .map(value -> " = " + value(value))
                            .orElse("");
        }
        return signature + names(" throws ", code.getExceptionTypes());
    }

    private static String value(Object value) {
        if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> value(Array.get(value, index)))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof JavaEnumConstant constant) {
            return constant.name();
        }
        if (value instanceof JavaClass type) {
            return name(type);
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    private static String variables(List<? extends JavaTypeVariable<?>> variables) {
        return variables.isEmpty()
                ? ""
                : variables.stream()
                        .map(variable -> variable.getName()
                                + names(" extends ", variable.getUpperBounds()).replace(" extends Object", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static List<String> modifiers(HasModifiers thing) {
        return SHOWN.stream()
                .filter(thing.getModifiers()::contains)
                .map(modifier -> modifier.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static String names(String before, List<? extends JavaType> types) {
        return types.isEmpty() ? "" : types.stream().map(ApiDump::name).collect(Collectors.joining(", ", before, ""));
    }

    private static String name(JavaType type) {
        return type instanceof JavaClass array && array.isArray()
                ? name(array.getComponentType()) + "[]"
                : type.getName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }
}
