package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the {@code parley.only.*} filters. A fixture must match one of its values. */
public record Filter(By by, List<String> values) {
    /** The property of a fixture that a filter compares. */
    public enum By {
        CONSUMER,
        OPERATION,
        STATE,
        ID;

        public Setting setting() {
            return Setting.valueOf("ONLY_" + name());
        }

        private List<String> of(StoredFixture fixture) {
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
    static List<Filter> all(ProjectContext settings, OpenApi spec) {
        List<Filter> filters = new ArrayList<>();
        for (By by : By.values()) {
            Optional<String> setting = settings.get(by.setting());
            if (setting.isPresent()) {
                filters.add(new Filter(
                        by,
                        Stream.of(setting.get().split("(?<!\\\\),", -1))
                                .map(value -> value.replace("\\,", ",").strip())
                                .filter(value -> !value.isEmpty())
                                .map(value -> by == By.OPERATION
                                        ? spec.find(value).map(Endpoint::id).orElse(value)
                                        : value)
                                .toList()));
            }
        }
        return filters;
    }

    boolean admits(StoredFixture fixture) {
        return values.stream().anyMatch(value -> matches(value, fixture));
    }

    /** Requires each value to match a fixture. Otherwise a mistyped value next to a correct one would go unnoticed. */
    void requireMatches(List<StoredFixture> fixtures, String among) {
        for (String value : values) {
            if (fixtures.stream().noneMatch(fixture -> matches(value, fixture))) {
                Set<String> known = new TreeSet<>();
                fixtures.forEach(fixture -> known.addAll(by.of(fixture)));
                throw new ParleyException(
                        "Nothing was verified: no " + among + " has the " + new Filter(by, List.of(value)) + "."
                                + Nearest.hint(value, known) + " See `parley fixtures list`.");
            }
        }
    }

    @Override
    public String toString() {
        return StoredFixture.word(by) + " \"" + String.join("\" or \"", values) + "\"";
    }

    private boolean matches(String value, StoredFixture fixture) {
        return by == By.ID
                ? fixture.id().startsWith(value.toLowerCase(Locale.ROOT))
                : by.of(fixture).contains(value);
    }
}
