package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.text.Percent;
import dev.parley.interop.internal.infer.traffic.Assumptions;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Privacy;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds path templates from left to right. Paths that share a prefix are examined together. */
final class Templates {
    private final Privacy privacy;
    private final Assumptions assumptions;

    private final IdentityHashMap<Walk, String> ofWalk = new IdentityHashMap<>();

    Templates(List<Walk> walks, Traffic traffic) {
        this.privacy = traffic.privacy();
        this.assumptions = traffic.assumptions();
        descend(walks, 0, "", "");
    }

    String of(Walk walk) {
        return requireNonNull(ofWalk.get(walk));
    }

    /** {@code parent} is the previous segment if that is a literal word, and otherwise empty. */
    private void descend(List<Walk> walks, int index, String start, String parent) {
        List<Walk> ended =
                walks.stream().filter(walk -> walk.pieces().size() == index).toList();
        List<Walk> going =
                walks.stream().filter(walk -> walk.pieces().size() > index).toList();
        ended.forEach(walk -> ofWalk.put(walk, start));
        Siblings siblings = new Siblings(going, ended, index, parent, privacy);
        going.stream()
                .collect(Collectors.groupingBy(
                        walk -> Walk.anonymous(siblings.templateOf(walk)), TreeMap::new, Collectors.toList()))
                .forEach((piece, alike) -> {
                    boolean varies = piece.contains("{}");
                    descend(
                            alike,
                            index + 1,
                            start + "/" + (varies ? named(piece, alike, siblings, start) : piece),
                            varies ? "" : Percent.decode(piece));
                });
    }

    private String named(String piece, List<Walk> walks, Siblings siblings, String start) {
        Optional<String> pinned = walks.stream()
                .sorted(Comparator.comparingInt(walk -> walk.pieces().size()))
                .map(siblings::templateOf)
                .filter(template -> !template.contains("{}"))
                .findFirst();
        Set<String> taken = new HashSet<>(Walk.variablesOf(start));
        Iterator<String> names = pinned.map(Walk::variablesOf)
                .orElseGet(() -> List.of(siblings.nameFor(walks)))
                .iterator();
        String named = Pattern.compile("\\{}")
                .matcher(piece)
                .replaceAll(variable -> Matcher.quoteReplacement("{" + Nouns.unique(taken, names.next()) + "}"));
        if (pinned.isEmpty()) {
            assumptions.add(
                    "These path segments are assumed to be variables (correct one with --path)", start + "/" + named);
        }
        return named;
    }
}
