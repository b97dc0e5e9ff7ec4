package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.NameSuggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Edits a manifest's list of interfaces or dependencies. An entry is identified by its name or its {@code ref}. */
record ManifestListEditor(EditableManifest yaml, String section, Function<JsonNode, String> nameOf) {
    /** Removes entries last, because a list that becomes empty would lose its position and its comments. */
    void apply(JsonNode removed, JsonNode added) {
        List<Integer> toRemove = Json.values(removed)
                .map(name -> requireIndex(name.asText()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        for (JsonNode entry : added) {
            Optional<Integer> existing = findIndex(nameOf.apply(entry), toRemove)
                    .or(() -> findIndex(entry.path("ref").asText(), toRemove));
            if (existing.isPresent()) {
                yaml.merge(entry, path(existing.get()));
            } else {
                yaml.append(List.of(section), entry);
            }
        }
        toRemove.forEach(index -> yaml.remove(path(index)));
    }

    private int requireIndex(String name) {
        List<String> names = Json.values(yaml.get(List.of(section))).map(nameOf).toList();
        return findIndex(name, List.of())
                .orElseThrow(() -> new ParleyException(
                        "There is no \"" + name + "\" among the " + section + "." + NameSuggestions.hint(name, names)));
    }

    private Optional<Integer> findIndex(String name, List<Integer> excluded) {
        JsonNode list = yaml.get(List.of(section));
        return IntStream.range(0, list.isArray() ? list.size() : 0)
                .boxed()
                .filter(i -> !excluded.contains(i)
                        && (nameOf.apply(list.get(i)).equals(name)
                                || name.equals(list.get(i).path("ref").textValue())))
                .findFirst();
    }

    private List<String> path(int index) {
        return List.of(section, Integer.toString(index));
    }
}
