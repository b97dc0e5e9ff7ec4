package dev.parley.interop.internal.infer.schema;

/**
 * A name that one place suggests for its object.
 *
 * @param subject what it is about: objects about the same thing need be less alike to be one
 * @param fallback the name to take if another object has the first
 * @param weight how good a name it is
 * @param standsAlone whether it makes a component even if it is used once
 * @param isEnvelope whether it only wraps what the call is about
 */
record Label(
        String subject,
        String name,
        String fallback,
        int weight,
        boolean isRequest,
        boolean standsAlone,
        boolean isEnvelope) {}
