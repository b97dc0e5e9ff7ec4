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

/** An ordered list of HTTP header fields. Immutable; names are compared case-insensitively. */
public final class Headers {
    private static final Headers NONE = new Headers(new String[0]);

    private final String[] namesAndValues;

    private Headers(String[] namesAndValues) {
        this.namesAndValues = namesAndValues;
    }

    /**
     * Creates headers from alternating names and values: {@code Headers.of("Accept", "application/json")}.
     *
     * @throws IllegalArgumentException if a value is missing, or a name or value contains a line break
     */
    public static Headers of(String... namesAndValues) {
        if (namesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Give a value for each header name.");
        }
        for (String text : namesAndValues) {
            if (text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0) {
                throw new IllegalArgumentException("A header's name and value cannot contain a line break.");
            }
        }
        return namesAndValues.length == 0 ? NONE : new Headers(namesAndValues.clone());
    }

    /** The first value of the header with this name. */
    public Optional<String> first(String name) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (namesAndValues[i].equalsIgnoreCase(name)) {
                return Optional.of(namesAndValues[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** All values of the header with this name, one for each field line. */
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

    /** Passes the name and value of each field line to {@code action}, in order. */
    public void forEach(BiConsumer<String, String> action) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            action.accept(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** Returns a copy in which the header has only this value. */
    public Headers with(String name, String value) {
        return without(name).plus(name, value);
    }

    /** Returns a copy with one more field line. */
    public Headers plus(String name, String value) {
        String[] longer = Arrays.copyOf(namesAndValues, namesAndValues.length + 2);
        longer[longer.length - 2] = name;
        longer[longer.length - 1] = value;
        return of(longer);
    }

    /** Returns a copy without the header of this name. */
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

    /** Returns only the names, because values may be secret. */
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
