package dev.parley.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** HTTP header fields in their order. Immutable; names are compared without regard to case. */
public final class Headers {
    private static final Headers NONE = new Headers(new String[0]);

    private final String[] namesAndValues;

    private Headers(String[] namesAndValues) {
        this.namesAndValues = namesAndValues;
    }

    /**
     * Headers from alternating names and values: {@code Headers.of("Accept", "application/json")}.
     *
     * @throws IllegalArgumentException if a name lacks its value, or a name or value holds a line break
     */
    public static Headers of(String... namesAndValues) {
        if (namesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Give a value for each header name.");
        }
        for (String text : namesAndValues) {
            if (text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0) {
                throw new IllegalArgumentException("A header's name and value cannot hold a line break.");
            }
        }
        return namesAndValues.length == 0 ? NONE : new Headers(namesAndValues.clone());
    }

    /** The first value of this name. */
    public Optional<String> first(String name) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i].equalsIgnoreCase(name)) {
                return Optional.of(namesAndValues[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** Every value of this name, one for each field line. */
    public List<String> all(String name) {
        List<String> values = new ArrayList<>(1);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i].equalsIgnoreCase(name)) {
                values.add(namesAndValues[i + 1]);
            }
        }
        return Collections.unmodifiableList(values);
    }

    /** The distinct names, sorted. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        forEach((name, value) -> names.add(name));
        return Collections.unmodifiableSet(names);
    }

    /** Gives each field line's name and value to {@code action}, in order. */
    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            action.accept(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** A copy in which this is the name's only value. */
    public Headers with(String name, String value) {
        return without(name).plus(name, value);
    }

    /** A copy with one more field line. */
    public Headers plus(String name, String value) {
        String[] longer = Arrays.copyOf(namesAndValues, namesAndValues.length + 2);
        longer[longer.length - 2] = name;
        longer[longer.length - 1] = value;
        return of(longer);
    }

    /** A copy without any value of this name. */
    public Headers without(String name) {
        List<String> kept = new ArrayList<>(namesAndValues.length);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (!namesAndValues[i].equalsIgnoreCase(name)) {
                kept.add(namesAndValues[i]);
                kept.add(namesAndValues[i + 1]);
            }
        }
        return new Headers(kept.toArray(new String[0]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Headers that && byName().equals(that.byName());
    }

    @Override
    public int hashCode() {
        return byName().hashCode();
    }

    /** The names alone, since values may be secret. */
    @Override
    public String toString() {
        return names().toString();
    }

    private Map<String, List<String>> byName() {
        Map<String, List<String>> values = new HashMap<>();
        names().forEach(name -> values.put(name.toLowerCase(Locale.ROOT), all(name)));
        return values;
    }
}
