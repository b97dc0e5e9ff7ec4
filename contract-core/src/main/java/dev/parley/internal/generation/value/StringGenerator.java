package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.generation.data.FieldNameWords;
import dev.parley.internal.generation.data.RealisticTextGenerator;
import dev.parley.internal.generation.data.SampleWordLists;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.data.StringFormatGenerator;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.generation.regex.RegexStringGenerator;
import dev.parley.internal.schema.EcmaRegex;
import dev.parley.internal.schema.FormatValidators;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Generates a string that suits the format or the field name, or else builds one from the patterns. */
final class StringGenerator {
    private static final int REALISTIC_ROUNDS = 4;
    private static final int MAX_ROUNDS = 200;
    private static final int MAX_GENERATED_LENGTH = InputLimits.MEGABYTE;

    private final MergedConstraints constraints;
    private final ValuePosition position;
    private final int minLength;
    private final int maxLength;
    private final List<String> patterns = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();

    StringGenerator(MergedConstraints constraints, ValuePosition position) {
        this.constraints = constraints;
        this.position = position;
        this.minLength = constraints.lowerLimit("minLength");
        this.maxLength = constraints.upperLimit("maxLength");
        constraints.values("pattern").forEach(pattern -> patterns.add(pattern.asText()));
        constraints.values("format").forEach(format -> formats.add(format.asText()));
        constraints.values("contentEncoding").forEach(encoding -> formats.add(encoding.asText()));
    }

    String generate(int attempt) {
        if (minLength > maxLength) {
            throw constraints.backtrack(position, "minLength is " + minLength + ", but maxLength is " + maxLength);
        }
        if (minLength > MAX_GENERATED_LENGTH) {
            throw constraints.backtrack(
                    position, "minLength is above the limit of " + MAX_GENERATED_LENGTH + " for generated text");
        }
        SeededRandom random = position.random();
        for (int i = 0; i < MAX_ROUNDS; i++) {
            String text = candidate(random, i, attempt);
            if (text != null && isValid(text)) {
                return text;
            }
        }
        if (isValid("")) {
            return "";
        }
        throw constraints.backtrack(position, "no text was found that has " + describeConstraints());
    }

    private @Nullable String candidate(SeededRandom random, int round, int attempt) {
        boolean isRealistic = round < REALISTIC_ROUNDS && (attempt < 4 || attempt % 2 == 0);
        if (!patterns.isEmpty() && !isRealistic && (formats.isEmpty() || round % 4 != 0)) {
            return RegexStringGenerator.generate(patterns, minLength, maxLength, random, round + attempt);
        }
        for (String format : formats) {
            String sample = StringFormatGenerator.generate(format, random);
            if (sample != null && (!hasValidLength(sample) || (round >= REALISTIC_ROUNDS && random.nextBoolean()))) {
                sample = StringFormatGenerator.generateWithLength(format, random, minLength, maxLength);
            }
            if (sample != null
                    && (isRealistic || FormatValidators.forName(format).isPresent())) {
                return sample;
            }
        }
        if (!isRealistic) {
            int length = Math.min(maxLength, Math.max(minLength, random.between(1, 12)));
            return random.nextString(round % 2 == 0 ? SampleWordLists.LETTERS : SampleWordLists.ALPHANUMERIC, length);
        }
        String text = RealisticTextGenerator.generate(FieldNameWords.of(position), random);
        return hasValidLength(text) || round < REALISTIC_ROUNDS - 1 ? text : resized(text, random);
    }

    private String resized(String text, SeededRandom random) {
        StringBuilder longer = new StringBuilder(text);
        while (longer.length() < minLength) {
            longer.append(text.contains(" ") ? " " : "").append(random.pick(SampleWordLists.NOUNS));
        }
        return longer.substring(0, Math.min(maxLength, Math.max(minLength, text.length())))
                .strip();
    }

    private boolean hasValidLength(String text) {
        int length = text.codePointCount(0, text.length());
        return length >= minLength && length <= maxLength;
    }

    private boolean isValid(String text) {
        return hasValidLength(text)
                && patterns.stream().allMatch(pattern -> EcmaRegex.of(pattern).isFoundIn(text))
                && formats.stream()
                        .flatMap(format -> FormatValidators.forName(format).stream())
                        .allMatch(test -> test.test(TextNode.valueOf(text)));
    }

    private String describeConstraints() {
        StringJoiner parts = new StringJoiner(" and ");
        patterns.forEach(pattern -> parts.add("the pattern " + Text.shorten(pattern, 80)));
        formats.forEach(format -> parts.add("the format " + format));
        if (minLength > 0) {
            parts.add("minLength " + minLength);
        }
        if (maxLength < Integer.MAX_VALUE) {
            parts.add("maxLength " + maxLength);
        }
        return parts.toString();
    }
}
