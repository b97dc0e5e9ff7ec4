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
import java.util.stream.Stream;

/**
 * A file that lists changes which a team has decided to make despite the risk, each with a reason and an expiry date.
 */
public final class AcceptedChanges {
    public static final AcceptedChanges NONE = new AcceptedChanges(List.of(), LocalDate.MIN);

    private static final List<String> KEYS = List.of("code", "operation", "where", "reason", "expires");

    /**
     * An empty {@code operation} matches a change that belongs to no operation. An empty {@code where} matches any
     * location.
     */
    public record Entry(
            String code, String operation, String where, String reason, LocalDate expires, String location) {
        boolean matches(Change change) {
            return code.equals(change.code())
                    && (operation.equals("*")
                            || operation.equals(change.operation().orElse("")))
                    && (where.isEmpty() || where.equals(change.where()));
        }
    }

    private final List<Entry> entries;
    private final LocalDate today;

    private AcceptedChanges(List<Entry> entries, LocalDate today) {
        this.entries = entries;
        this.today = today;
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
        return new AcceptedChanges(
                IntStream.range(0, list.size())
                        .mapToObj(i -> parseEntry(list.get(i), name + location(list, i)))
                        .toList(),
                today);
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
            if (!KEYS.contains(member.getKey())) {
                throw new ParleyException(location + ": an accepted change has no key \"" + member.getKey() + "\"."
                        + NameSuggestions.hint(member.getKey(), KEYS));
            }
            if (member.getValue().isContainerNode() || member.getValue().isNull()) {
                throw new ParleyException(
                        location + ": \"" + member.getKey() + "\" must be text. Put its value in quotes.");
            }
        }
        String code = requiredText(entry, "code", location);
        List<String> codes = Stream.concat(SpecChangeCode.allCodes().stream(), ManifestChangeCode.allCodes().stream())
                .toList();
        if (!codes.contains(code)) {
            throw new ParleyException(
                    location + ": no change has the code \"" + code + "\"." + NameSuggestions.hint(code, codes));
        }
        String expires = requiredText(entry, "expires", location);
        try {
            return new Entry(
                    code,
                    entry.path("operation").asText().strip(),
                    entry.path("where").asText().strip(),
                    requiredText(entry, "reason", location),
                    LocalDate.parse(expires),
                    location);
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
