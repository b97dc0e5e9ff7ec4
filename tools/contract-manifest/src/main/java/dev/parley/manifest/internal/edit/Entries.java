package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Edits a manifest's list of interfaces or dependencies. An entry is identified by its name or its {@code ref}. */
record Entries(YamlText yaml, String section, Function<JsonNode, String> naming) {
    /** Removes entries last, because a list that becomes empty would lose its position and its comments. */
    void change(JsonNode removed, JsonNode added) {
        List<Integer> doomed = Json.values(removed)
                .map(name -> require(name.asText()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (JsonNode entry : added) {
            Optional<Integer> known = find(naming.apply(entry), doomed)
                    .or(() -> find(entry.path("ref").asText(), doomed));
            if (known.isPresent()) {
                Intent.merge(yaml, entry, path(known.get()));
            } else {
                yaml.append(List.of(section), entry);
            }
        }
        doomed.forEach(index -> yaml.remove(path(index)));
    }

    private int require(String name) {
        return find(name, List.of())
                .orElseThrow(() -> new ParleyException("There is no \"" + name + "\" among the " + section + "."
                        + Nearest.hint(
                                name,
                                Json.values(yaml.get(List.of(section)))
                                        .map(naming)
                                        .toList())));
    }

    private Optional<Integer> find(String name, List<Integer> but) {
        JsonNode list = yaml.get(List.of(section));
        return IntStream.range(0, list.isArray() ? list.size() : 0)
                .boxed()
                .filter(i -> !but.contains(i)
                        && (naming.apply(list.get(i)).equals(name)
                                || name.equals(list.get(i).path("ref").textValue())))
                .findFirst();
    }

    private List<String> path(int index) {
        return List.of(section, Integer.toString(index));
    }
}
