package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.Limits;
import dev.parley.internal.schema.EcmaRegex;
import dev.parley.internal.schema.Formats;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Generates a string. It prefers one that suits the format or the field name, and otherwise builds one from the
 * patterns.
 */
final class StringValue {
    private static final int PLAUSIBLE_TRIES = 4;
    private static final int TRIES = 200;
    private static final int LONGEST = Limits.MEGABYTE;

    private final Demand demand;
    private final Spot spot;
    private final int least;
    private final int most;
    private final List<String> patterns = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();

    StringValue(Demand demand, Spot spot) {
        this.demand = demand;
        this.spot = spot;
        this.least = demand.atLeast("minLength");
        this.most = demand.atMost("maxLength");
        demand.all("pattern").forEach(pattern -> patterns.add(pattern.asText()));
        demand.all("format").forEach(format -> formats.add(format.asText()));
        demand.all("contentEncoding").forEach(encoding -> formats.add(encoding.asText()));
    }

    String build(int attempt) {
        if (least > most) {
            throw demand.deadEnd(spot, "minLength is " + least + ", but maxLength is " + most);
        }
        if (least > LONGEST) {
            throw demand.deadEnd(spot, "minLength is above the limit of " + LONGEST + " for generated text");
        }
        Dice dice = spot.dice();
        for (int i = 0; i < TRIES; i++) {
            String text = candidate(dice, i, attempt);
            if (text != null && fits(text)) {
                return text;
            }
        }
        if (fits("")) {
            return "";
        }
        throw demand.deadEnd(spot, "no text was found that has " + description());
    }

    private @Nullable String candidate(Dice dice, int round, int attempt) {
        boolean isPlausible = round < PLAUSIBLE_TRIES && (attempt < 4 || attempt % 2 == 0);
        if (!patterns.isEmpty() && !isPlausible && (formats.isEmpty() || round % 4 != 0)) {
            return PatternSampler.sample(patterns, least, most, dice, round + attempt);
        }
        for (String format : formats) {
            String sample = FormatSamples.of(format, dice);
            if (sample != null && (!hasLength(sample) || (round >= PLAUSIBLE_TRIES && dice.flip()))) {
                sample = FormatSamples.sized(format, dice, least, most);
            }
            if (sample != null && (isPlausible || Formats.named(format).isPresent())) {
                return sample;
            }
        }
        if (!isPlausible) {
            return dice.characters(
                    round % 2 == 0 ? Words.LETTERS : Words.ALPHANUMERIC,
                    Math.min(most, Math.max(least, dice.between(1, 12))));
        }
        String text = Plausible.text(FieldName.of(spot), dice);
        return hasLength(text) || round < PLAUSIBLE_TRIES - 1 ? text : resized(text, dice);
    }

    private String resized(String text, Dice dice) {
        StringBuilder longer = new StringBuilder(text);
        while (longer.length() < least) {
            longer.append(text.contains(" ") ? " " : "").append(dice.pick(Words.NOUNS));
        }
        return longer.substring(0, Math.min(most, Math.max(least, text.length())))
                .strip();
    }

    private boolean hasLength(String text) {
        int length = text.codePointCount(0, text.length());
        return length >= least && length <= most;
    }

    private boolean fits(String text) {
        if (!hasLength(text)) {
            return false;
        }
        for (String pattern : patterns) {
            if (!EcmaRegex.of(pattern).isFoundIn(text)) {
                return false;
            }
        }
        for (String format : formats) {
            Optional<Predicate<JsonNode>> test = Formats.named(format);
            if (test.isPresent() && !test.get().test(TextNode.valueOf(text))) {
                return false;
            }
        }
        return true;
    }

    private String description() {
        StringJoiner needs = new StringJoiner(" and ");
        patterns.forEach(pattern -> needs.add("the pattern " + Text.shorten(pattern, 80)));
        formats.forEach(format -> needs.add("the format " + format));
        if (least > 0) {
            needs.add("minLength " + least);
        }
        if (most < Integer.MAX_VALUE) {
            needs.add("maxLength " + most);
        }
        return needs.toString();
    }
}
