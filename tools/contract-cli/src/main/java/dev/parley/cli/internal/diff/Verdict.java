package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.Acceptances;
import dev.parley.analysis.internal.diff.Code;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The changes of a diff, with the user's rules for which of them fail the command. */
record Verdict(List<Change> changes, Bump bump, Acceptances acceptances, FailOn failOn, boolean checksVersion) {
    private static final int LONGEST_WITNESS = 400;

    enum FailOn {
        RISKY,
        BREAKING,
        CONSUMERS,
        NEVER
    }

    boolean fails() {
        return changes.stream().anyMatch(this::fails);
    }

    boolean fails(Change change) {
        if (acceptances.of(change).isPresent()) {
            return false;
        }
        if (change.code().equals(Code.VERSION_NOT_BUMPED.code())) {
            return checksVersion;
        }
        return switch (failOn) {
            case RISKY -> change.level() != Change.Level.SAFE;
            case BREAKING -> change.level() == Change.Level.BREAKING;
            case CONSUMERS -> !change.consumers().orElseThrow().isEmpty();
            case NEVER -> false;
        };
    }

    List<Change> changes(Change.Level level) {
        return changes.stream().filter(change -> change.level() == level).toList();
    }

    /** Such as "2 breaking, 0 risky and 5 safe changes. Version bump: major." */
    String summary() {
        long accepted = changes.stream()
                .filter(change -> acceptances.of(change).isPresent())
                .count();
        String counts = changes(Change.Level.BREAKING).size() + " breaking, "
                + changes(Change.Level.RISKY).size() + " risky and "
                + Text.count(changes(Change.Level.SAFE).size(), "safe change")
                + (accepted == 0 ? "" : " (" + accepted + " accepted)");
        return (changes.isEmpty() ? "No change in meaning" : counts) + ". Version bump: " + word(bump) + ".";
    }

    Optional<String> acceptance(Change change) {
        return acceptances.of(change).map(entry -> "until " + entry.expires() + ": " + entry.reason());
    }

    /** Returns the details of a change other than its message, by label. */
    Map<String, String> details(Change change) {
        Map<String, String> details = new LinkedHashMap<>();
        change.witness().ifPresent(witness -> details.put("witness", Text.shorten(witness, LONGEST_WITNESS)));
        if (change.level() != Change.Level.SAFE) {
            change.consumers().ifPresent(names -> addConsumers(names, Finding.unsureOf(change), details));
            details.put("advice", change.advice());
        }
        acceptance(change).ifPresent(acceptance -> details.put("accepted", acceptance));
        return details;
    }

    private static void addConsumers(List<String> touched, List<String> unsure, Map<String, String> details) {
        List<String> sure =
                touched.stream().filter(name -> !unsure.contains(name)).toList();
        if (!sure.isEmpty() || unsure.isEmpty()) {
            details.put("breaks", sure.isEmpty() ? "no known consumer" : String.join(", ", sure));
        }
        if (!unsure.isEmpty()) {
            details.put(
                    "may break",
                    String.join(", ", unsure)
                            + ": a fixture does not declare which fields of this response are read. Declare that in its `expects`, or accept the change.");
        }
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Such as "getCastle, response 200 body $.name". */
    static String place(Change change) {
        return change.operation().map(id -> id + ", ").orElse("") + change.where();
    }
}
