package dev.parley.interop.internal.infer.schema;

/**
 * A possible component name for an object, derived from one location where the object occurs.
 *
 * @param subject the resource that the object represents. Objects with the same subject need less similarity to be
 *     merged.
 * @param fallbackName the name to use if {@code name} is taken
 * @param weight the quality of the name; higher is better
 * @param isAlwaysComponent whether the object becomes a component even if it is used only once
 * @param isEnvelope whether the object only wraps the actual resource
 */
record SchemaNameCandidate(
        String subject,
        String name,
        String fallbackName,
        int weight,
        boolean isRequest,
        boolean isAlwaysComponent,
        boolean isEnvelope) {}
