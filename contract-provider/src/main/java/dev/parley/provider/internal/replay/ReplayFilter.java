package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the {@code parley.only.*} filters. A fixture must match one of its values. */
public record ReplayFilter(Criterion criterion, List<String> values) {
    /** The property of a fixture that a filter compares. */
    public enum Criterion {
        CONSUMER,
        OPERATION,
        STATE,
        ID;

        public Setting setting() {
            return Setting.valueOf("ONLY_" + name());
        }

        private List<String> valuesOf(StoredFixture fixture) {
            return switch (this) {
                case CONSUMER -> List.of(fixture.consumer());
                case OPERATION -> List.of(fixture.operation());
                case STATE -> fixture.states().stream().map(Fixture.State::name).toList();
                case ID -> List.of(fixture.id());
            };
        }
    }

    /** Joins values into one setting. Commas are escaped, because the name of a state may contain one. */
    public static String join(List<String> values) {
        if (values.stream().anyMatch(String::isBlank)) {
            throw new ParleyException(
                    "A filter is empty, and so would match nothing. Give it a value, or leave it out.");
        }
        return values.stream().map(value -> value.replace(",", "\\,")).collect(Collectors.joining(","));
    }

    /** Returns the filters that are set. */
    static List<ReplayFilter> fromSettings(ProjectContext project, OpenApiSpec spec) {
        List<ReplayFilter> filters = new ArrayList<>();
        for (Criterion criterion : Criterion.values()) {
            project.get(criterion.setting()).ifPresent(setting -> filters.add(parse(criterion, setting, spec)));
        }
        return filters;
    }

    private static ReplayFilter parse(Criterion criterion, String setting, OpenApiSpec spec) {
        Stream<String> values = Stream.of(setting.split("(?<!\\\\),", -1))
                .map(value -> value.replace("\\,", ",").strip())
                .filter(value -> !value.isEmpty());
        if (criterion == Criterion.OPERATION) {
            values = values.map(name -> spec.find(name).map(Endpoint::id).orElse(name));
        }
        return new ReplayFilter(criterion, values.toList());
    }

    boolean accepts(StoredFixture fixture) {
        return values.stream().anyMatch(value -> matches(value, fixture));
    }

    /** Requires each value to match a fixture. Otherwise a mistyped value next to a correct one would go unnoticed. */
    void requireMatches(List<StoredFixture> fixtures, String description) {
        for (String value : values) {
            if (fixtures.stream().noneMatch(fixture -> matches(value, fixture))) {
                Set<String> known = new TreeSet<>();
                fixtures.forEach(fixture -> known.addAll(criterion.valuesOf(fixture)));
                throw new ParleyException("Nothing was verified: no " + description + " has the "
                        + new ReplayFilter(criterion, List.of(value)) + "." + NameSuggestions.hint(value, known)
                        + " See `parley fixtures list`.");
            }
        }
    }

    @Override
    public String toString() {
        return EnumNames.of(criterion) + " \"" + String.join("\" or \"", values) + "\"";
    }

    private boolean matches(String value, StoredFixture fixture) {
        return criterion == Criterion.ID
                ? fixture.id().startsWith(value.toLowerCase(Locale.ROOT))
                : criterion.valuesOf(fixture).contains(value);
    }
}
