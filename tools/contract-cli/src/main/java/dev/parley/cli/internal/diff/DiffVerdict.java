package dev.parley.cli.internal.diff;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The changes of a diff, with the user's rules for which of them fail the command. */
record DiffVerdict(
        List<Change> changes, Bump bump, AcceptedChanges acceptedChanges, FailOn failOn, boolean checksVersion) {
    private static final int MAX_WITNESS_LENGTH = 400;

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
        if (acceptedChanges.entryFor(change).isPresent()) {
            return false;
        }
        if (change.code().equals(SpecChangeCode.VERSION_NOT_BUMPED.code())) {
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
                .filter(change -> acceptedChanges.entryFor(change).isPresent())
                .count();
        String counts = changes(Change.Level.BREAKING).size() + " breaking, "
                + changes(Change.Level.RISKY).size() + " risky and "
                + Text.count(changes(Change.Level.SAFE).size(), "safe change")
                + (accepted == 0 ? "" : " (" + accepted + " accepted)");
        return (changes.isEmpty() ? "No change in meaning" : counts) + ". Version bump: " + EnumNames.of(bump) + ".";
    }

    Optional<String> acceptance(Change change) {
        return acceptedChanges.entryFor(change).map(entry -> "until " + entry.expires() + ": " + entry.reason());
    }

    /** Returns the details of a change other than its message, by label. */
    Map<String, String> details(Change change) {
        Map<String, String> details = new LinkedHashMap<>();
        change.witness().ifPresent(witness -> details.put("witness", Text.shorten(witness, MAX_WITNESS_LENGTH)));
        if (change.level() != Change.Level.SAFE) {
            change.consumers()
                    .ifPresent(names -> addConsumers(names, DetectedChange.possiblyAffectedBy(change), details));
            details.put("advice", change.advice());
        }
        acceptance(change).ifPresent(acceptance -> details.put("accepted", acceptance));
        return details;
    }

    private static void addConsumers(List<String> affected, List<String> uncertain, Map<String, String> details) {
        List<String> certain =
                affected.stream().filter(name -> !uncertain.contains(name)).toList();
        if (!certain.isEmpty() || uncertain.isEmpty()) {
            details.put("breaks", certain.isEmpty() ? "no known consumer" : String.join(", ", certain));
        }
        if (!uncertain.isEmpty()) {
            details.put(
                    "may break",
                    String.join(", ", uncertain)
                            + ": a fixture does not declare which fields of this response are read. Declare that in its `expects`, or accept the change.");
        }
    }

    /** Such as "getCastle, response 200 body $.name". */
    static String location(Change change) {
        return change.operation().map(id -> id + ", ").orElse("") + change.where();
    }
}
