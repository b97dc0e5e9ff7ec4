package dev.parley.tasks.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.text.EnumNames;
import java.time.LocalDate;

/** Which changes fail a diff. With {@code checksVersion}, so does a version bump that is too small. */
public record DiffPolicy(AcceptedChanges accepted, FailOn failOn, boolean checksVersion) {
    public static final DiffPolicy DEFAULT = new DiffPolicy(AcceptedChanges.NONE, FailOn.RISKY, false);

    public enum FailOn {
        RISKY,
        BREAKING,
        CONSUMERS,
        NEVER
    }

    /** Reads {@code accepted}, {@code failOn} and {@code checkVersion}, whose types the caller has validated. */
    public static DiffPolicy parse(JsonNode options, LocalDate today) {
        FailOn failOn = EnumNames.parse(FailOn.class, options.path("failOn").asText("risky"))
                .orElseThrow();
        boolean checksVersion = options.path("checkVersion").asBoolean();
        return new DiffPolicy(AcceptedChanges.inRequest(options, today), failOn, checksVersion);
    }

    public boolean fails(Change change) {
        if (accepted.entryFor(change).isPresent()) {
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
}
