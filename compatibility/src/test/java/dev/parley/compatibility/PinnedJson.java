package dev.parley.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Compares JSON with what a release gave. An object may gain keys, and wording and times may differ. */
final class PinnedJson {
    /** Stands for a string that the registry makes anew on each run. */
    static final String ANY = "${any}";

    /** Text for people and durations, of which only the JSON type is compared. */
    private static final Pattern WORDING = Pattern.compile(
            ".*\\.(message|next|details?|title|warnings|outcome|expected|actual|millis)|\\$\\.json\\.notes");

    /** Payloads and rules, where a new key or another time is a changed value. */
    private static final Pattern EXACT = Pattern.compile(".*\\.(body|parts|expects)");

    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");

    private PinnedJson() {}

    static List<String> differences(String path, JsonNode pinned, JsonNode actual) {
        List<String> found = new ArrayList<>();
        boolean sameType = pinned.getNodeType() == actual.getNodeType();
        boolean exact = EXACT.matcher(path).matches();
        if (pinned.equals(actual)
                || (sameType
                        && (WORDING.matcher(path).matches() || pinned.asText().equals(ANY)))) {
            return found;
        }
        if (sameType && !exact && pinned.isObject()) {
            pinned.fieldNames()
                    .forEachRemaining(
                            key -> found.addAll(differences(path + "." + key, pinned.get(key), actual.path(key))));
        } else if (sameType && !exact && pinned.isArray() && pinned.size() == actual.size()) {
            for (int i = 0; i < pinned.size(); i++) {
                found.addAll(differences(path + "[" + i + "]", pinned.get(i), actual.get(i)));
            }
        } else if (exact || !isTime(pinned) || !isTime(actual)) {
            found.add(path + " was " + pinned + ", and is " + (actual.isMissingNode() ? "missing" : actual));
        }
        return found;
    }

    private static boolean isTime(JsonNode value) {
        return TIME.matcher(value.asText()).matches();
    }
}
