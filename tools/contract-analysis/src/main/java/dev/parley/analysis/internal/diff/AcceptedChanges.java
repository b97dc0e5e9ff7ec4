package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The changes that a team has decided to make despite the risk, each with a reason and an expiry date. */
public record AcceptedChanges(List<Entry> entries, LocalDate today) {
    public static final AcceptedChanges NONE = new AcceptedChanges(List.of(), LocalDate.MIN);

    private static final List<String> KEYS = List.of("code", "operation", "where", "reason", "expires");

    /** An empty {@code operation} matches a change outside operations. An empty {@code where} matches anywhere. */
    public record Entry(
            String code, String operation, String where, String reason, LocalDate expires, String location) {
        boolean matches(Change change) {
            boolean isSameOperation =
                    operation.equals("*") || operation.equals(change.operation().orElse(""));
            return code.equals(change.code()) && isSameOperation && (where.isEmpty() || where.equals(change.where()));
        }
    }

    /** Reads JSON or YAML. Throws {@link ParleyException} with the line of the first error. */
    public static AcceptedChanges read(Path file, LocalDate today) {
        return parse(TextFiles.readBytes(file, file.toString()), file.toString(), today);
    }

    /** Parses the content of such a file. Messages call it {@code name}. */
    public static AcceptedChanges parse(byte[] bytes, String name, LocalDate today) {
        boolean isBlank = TextFiles.decode(bytes, name)
                .lines()
                .allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
        return parse(isBlank ? Json.array() : Json.parseFile(bytes, name), name, today);
    }

    /** Parses the list under {@code accepted} in a request, if there is one. */
    public static AcceptedChanges inRequest(JsonNode request, LocalDate today) {
        return request.hasNonNull("accepted") ? parse(request.get("accepted"), "accepted", today) : NONE;
    }

    private static AcceptedChanges parse(JsonNode list, String name, LocalDate today) {
        if (!list.isArray()) {
            throw new ParleyException(name + ":1: accepted changes must be a list. Start each one with \"- code:\".");
        }
        List<Entry> entries = IntStream.range(0, list.size())
                .mapToObj(i -> parseEntry(list.get(i), name + location(list, i)))
                .toList();
        return new AcceptedChanges(entries, today);
    }

    /** Returns the unexpired entry that accepts this change, if any. */
    public Optional<Entry> entryFor(Change change) {
        return entries.stream()
                .filter(entry -> !entry.expires().isBefore(today) && entry.matches(change))
                .findFirst();
    }

    /** Returns a warning for each entry that has expired or that matches no change. */
    public List<String> warnings(List<Change> changes) {
        List<String> warnings = new ArrayList<>();
        for (Entry entry : entries) {
            if (changes.stream().noneMatch(entry::matches)) {
                warnings.add(entry.location()
                        + ": this entry matches no change. Correct its code, operation and where, or remove it.");
            } else if (entry.expires().isBefore(today)) {
                warnings.add(entry.location() + ": this entry expired on " + entry.expires()
                        + ", so its change counts again.");
            }
        }
        return warnings;
    }

    /** The entry's line, or its index if the list has no line numbers. */
    private static String location(JsonNode list, int index) {
        int line = JsonLineNumbers.of(list, Integer.toString(index));
        return line > 0 ? ":" + line : "[" + index + "]";
    }

    private static Entry parseEntry(JsonNode entry, String location) {
        for (Map.Entry<String, JsonNode> member : entry.properties()) {
            String key = member.getKey();
            if (!KEYS.contains(key)) {
                throw new ParleyException(location + ": an accepted change has no key \"" + key + "\"."
                        + NameSuggestions.hint(key, KEYS));
            }
            if (member.getValue().isContainerNode() || member.getValue().isNull()) {
                throw new ParleyException(location + ": \"" + key + "\" must be text. Put its value in quotes.");
            }
        }
        String code = requiredText(entry, "code", location);
        List<String> codes = new ArrayList<>(SpecChangeCode.allCodes());
        codes.addAll(ManifestChangeCode.allCodes());
        if (!codes.contains(code)) {
            throw new ParleyException(
                    location + ": no change has the code \"" + code + "\"." + NameSuggestions.hint(code, codes));
        }
        String expires = requiredText(entry, "expires", location);
        String reason = requiredText(entry, "reason", location);
        String operation = entry.path("operation").asText().strip();
        String where = entry.path("where").asText().strip();
        try {
            return new Entry(code, operation, where, reason, LocalDate.parse(expires), location);
        } catch (DateTimeParseException e) {
            throw new ParleyException(
                    location + ": \"expires\" is \"" + expires + "\". Write a date such as 2030-12-31.", e);
        }
    }

    private static String requiredText(JsonNode entry, String key, String location) {
        String text = entry.path(key).asText().strip();
        if (text.isEmpty()) {
            throw new ParleyException(location + ": this accepted change has no \"" + key
                    + "\". Each needs a code, a reason and the day on which it expires.");
        }
        return text;
    }
}
