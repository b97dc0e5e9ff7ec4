package dev.parley.mock.internal.needs;

import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Adds the fields that the probe measured for a test to the expectations of its fixtures. */
public final class Measured {
    private final ProbeRecord measured;
    private final String test;
    private final List<Parsed> answers = new ArrayList<>();

    private Measured(ProbeRecord measured, String test) {
        this.measured = measured;
        this.test = test;
    }

    public static List<Interaction> addTo(List<Interaction> interactions, ProbeRecord measured, String test) {
        Measured all = new Measured(measured, test);
        List<Optional<Parsed>> parsed = interactions.stream().map(Parsed::of).toList();
        parsed.forEach(answer -> answer.ifPresent(all.answers::add));
        return IntStream.range(0, parsed.size())
                .mapToObj(i -> parsed.get(i).map(all::expecting).orElse(interactions.get(i)))
                .toList();
    }

    private Interaction expecting(Parsed answer) {
        List<Expects.Read> reads = measured.fields().stream()
                .filter(field -> isOf(answer, field))
                .map(field -> read(field, answer))
                .toList();
        return answer.interaction().expecting(Expects.read("probe", reads));
    }

    private Expects.Read read(ProbeRecord.Needed field, Parsed answer) {
        List<Object> place = Places.steps(field.place());
        Presence presence = Presence.of(answer.body().value(), place);
        Set<String> types = presence.types();
        if (types.isEmpty() || types.equals(Set.of("null"))) {
            types = answer.layout().types(place);
        }
        if (field.mayBeNull() && !types.isEmpty()) {
            types.add("null");
        }
        if (answers.stream()
                .noneMatch(any -> isOf(any, field)
                        && Presence.of(any.body().value(), place).isFound())) {
            Warnings.once("the probe found that " + test + " needs " + field.place() + " of " + field.operation()
                    + ", which its responses no longer have. It is still expected. To measure again, run the test with -D"
                    + Setting.PROBE + "=true.");
            return new Expects.Read(place, types, presence.isCutOff() ? Expects.Extent.OPTIONAL : Expects.Extent.EVERY);
        }
        return new Expects.Read(place, types, presence.extent());
    }

    private static boolean isOf(Parsed answer, ProbeRecord.Needed field) {
        return answer.status() == field.status() && answer.operation().equals(field.operation());
    }
}
