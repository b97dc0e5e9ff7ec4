package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.validation.Secrets;
import dev.parley.interop.internal.infer.traffic.Blanks;
import dev.parley.interop.internal.infer.traffic.Exemplar;
import dev.parley.interop.internal.infer.traffic.Privacy;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Classifies the schema violations of a value as drift. A message includes the value only if it would be safe to show
 * in an example.
 */
record ValueSurvey(Sighting sighting, Tally tally, Privacy privacy) {
    /** {@code name} is the parameter's name, or empty for a body. */
    void check(Schema root, JsonNode value, String name) {
        for (Mismatch mismatch : root.check(value)) {
            if (!Blanks.areIn(sighting.sample().marked(mismatch.value()))) {
                sort(root, mismatch, name);
            }
        }
    }

    private void sort(Schema root, Mismatch mismatch, String parameter) {
        List<Object> steps = mismatch.path();
        String name = steps.stream()
                .filter(String.class::isInstance)
                .map(Object::toString)
                .reduce(parameter, (outer, inner) -> inner);
        String place = parameter.isEmpty() ? shown(root.shape(), steps) : "";
        JsonNode value = mismatch.value();
        Node owner = mismatch.schema().node();
        boolean mayShow =
                !value.isMissingNode() && !isPrivate(root.shape(), steps) && new Exemplar(privacy).mayShow(name, value);
        String expected = "expected " + mismatch.expected();
        String message = expected + ", got " + (mayShow ? Json.brief(value) : Json.withArticle(Json.type(value)));
        switch (mismatch.keyword()) {
            case "type", "branchType" -> {
                Schema site = shapeAt(root.shape(), steps).schemas().stream()
                        .findFirst()
                        .orElse(mismatch.schema());
                tally.add(
                        site.node(),
                        "type",
                        sighting,
                        value,
                        () -> sighting.drift(Drift.Kind.WRONG_TYPE, place, message, mismatch.source()),
                        (edits, samples, values) -> edits.widen(site, name, values));
            }
            case "required" ->
                tally.add(
                        owner,
                        "required " + name,
                        sighting,
                        value,
                        () -> sighting.drift(
                                Drift.Kind.MISSING, place, "required, but it is missing", mismatch.source()),
                        (edits, samples, values) -> Edits.makeOptional(owner, name));
            case "readOnly" -> {
                // Clients send back what they have read, and validation only warns about it.
            }
            default -> {
                if (mismatch.keyword().equals("enum") && mayShow && isOfItsType(mismatch)) {
                    tally.add(
                            owner,
                            "value " + Json.compact(value),
                            sighting,
                            value,
                            () -> sighting.drift(Drift.Kind.UNDOCUMENTED_VALUE, place, message, mismatch.source()),
                            (edits, samples, values) -> Edits.addValue(mismatch.schema(), value));
                } else if (!isUndocumentedField(root.shape(), mismatch)) {
                    tally.add(sighting.drift(Drift.Kind.BROKEN_RULE, place, message, mismatch.source()));
                }
            }
        }
    }

    private static boolean isOfItsType(Mismatch mismatch) {
        return mismatch.schema().check(mismatch.value()).stream()
                .allMatch(other -> other.keyword().equals("enum"));
    }

    /** {@link FieldSurvey} reports these. */
    private boolean isUndocumentedField(Shape root, Mismatch mismatch) {
        List<Object> steps = mismatch.path();
        if (!mismatch.keyword().equals("additionalProperties") || steps.isEmpty()) {
            return false;
        }
        Shape owner = shapeAt(root, steps.subList(0, steps.size() - 1));
        String name = steps.get(steps.size() - 1).toString();
        return !owner.propertyNames().isEmpty()
                && !owner.propertyNames().contains(name)
                && !owner.hasUnnamedProperties()
                && !privacy.isData(name);
    }

    private boolean isPrivate(Shape root, List<Object> steps) {
        return steps.stream().anyMatch(step -> privacy.isPrivateName(step.toString()))
                || IntStream.rangeClosed(0, steps.size())
                        .anyMatch(length -> Secrets.isMarked(shapeAt(root, steps.subList(0, length))));
    }

    private static Shape shapeAt(Shape root, List<Object> steps) {
        Shape shape = root;
        for (Object step : steps) {
            shape = shape.at(step);
        }
        return shape;
    }

    /**
     * Returns the JSON path with a wildcard for each array index and map key, so that each violation is reported once.
     */
    private String shown(Shape root, List<Object> steps) {
        String path = JsonPath.ROOT;
        Shape shape = root;
        for (Object step : steps) {
            String key = step.toString();
            boolean isData =
                    !shape.propertyNames().contains(key) && (shape.hasUnnamedProperties() || privacy.isData(key));
            path = step instanceof Integer ? path + "[*]" : isData ? path + ".*" : JsonPath.member(path, key);
            shape = shape.at(step);
        }
        return path;
    }
}
