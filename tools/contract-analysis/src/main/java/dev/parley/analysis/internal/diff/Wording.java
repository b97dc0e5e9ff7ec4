package dev.parley.analysis.internal.diff;

import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.schema.Aspect;
import dev.parley.analysis.internal.diff.schema.Difference;
import dev.parley.analysis.internal.diff.schema.Gap;

/**
 * The code, message and advice for a difference between two schemas.
 *
 * @param isForward whether the difference was found from sender to receiver, and not in the opposite direction
 */
record Wording(Difference difference, boolean isRequest, boolean isForward) {
    boolean isNewTheSender() {
        return isRequest != isForward;
    }

    boolean isRemoval() {
        return aspect() == Aspect.PROPERTY_REMOVED;
    }

    String code() {
        return (isRequest ? "request-" : "response-") + aspect().code();
    }

    /** Two differences with the same key describe the same change, so only one is reported. */
    String subject() {
        Aspect aspect = aspect();
        boolean isPresence =
                aspect != Aspect.DEPENDENT_REQUIRED && difference.gap().member().isPresent();
        return difference.path() + " "
                + (isPresence
                        ? Aspect.REQUIRED
                        : aspect == Aspect.ENUM ? difference.gap().what() : aspect);
    }

    String message(Level level) {
        Gap gap = difference.gap();
        String message = switch (aspect()) {
            case PROPERTY_ADDED ->
                "The property is new" + (gap.aspect() == Aspect.REQUIRED ? ", and always sent." : ".");
            case PROPERTY_REMOVED -> "The property is gone.";
            case REQUIRED ->
                isNewTheSender()
                        ? isRequest ? "The property is no longer required." : "The property may now be missing."
                        : isRequest ? "The property is now required." : "The property is now always sent.";
            case ADDITIONAL_PROPERTIES ->
                !isRequest && isForward && gap.member().isPresent()
                        ? "The property is new, and the old object allows no others."
                        : verb() + gap.what() + ".";
            case DEPRECATED ->
                difference.isDeprecated(isNewTheSender()) ? "It is now deprecated." : "It is no longer deprecated.";
            default ->
                gap.weight() == Gap.Weight.REFUSED
                        ? verb() + gap.what() + "."
                        : "It " + gap.what() + (gap.what().endsWith(".") ? "" : ".");
        };
        return level == Level.RISKY && gap.weight() == Gap.Weight.REFUSED
                ? message + " No value was found that proves it, and it could not be ruled out."
                : message;
    }

    String advice() {
        return switch (aspect()) {
            case UNDECIDED -> "Fix or simplify the schema, or check the change by hand.";
            case PROPERTY_REMOVED -> "Keep it, marked deprecated, until no caller reads it.";
            case REQUIRED, DEPENDENT_REQUIRED ->
                isRequest
                        ? "Leave it optional, with a default, until every caller sends it."
                        : "Go on sending it until no caller relies on it.";
            case TYPE -> "Keep the old type, and offer the new one under another name.";
            case ADDITIONAL_PROPERTIES, READ_ONLY, WRITE_ONLY ->
                isRequest
                        ? "Go on accepting it, and ignore it, until no caller sends it."
                        : "First release a spec that allows unknown properties.";
            case ENUM, DISCRIMINATOR, ONE_OF, ANY_OF ->
                isRequest
                        ? "Go on accepting the old values, and map them to the new ones."
                        : "Have the callers handle unknown values before any is sent.";
            case XML, CONTENT_ENCODING -> "Keep the old form, and offer the new one under another name.";
            default ->
                isRequest
                        ? "Go on accepting such values until no caller sends one."
                        : "Have the callers handle such values before any is sent.";
        };
    }

    private String verb() {
        return isNewTheSender()
                ? isRequest ? "It now accepts " : "It may now be "
                : isRequest ? "It no longer accepts " : "It can no longer be ";
    }

    private Aspect aspect() {
        Aspect found = difference.gap().aspect();
        boolean isUnnamed = found == Aspect.PROPERTY_ADDED
                || (found == Aspect.REQUIRED && difference.isUnnamedBySender() && !(isRequest && isForward));
        return !isUnnamed ? found : isNewTheSender() ? Aspect.PROPERTY_REMOVED : Aspect.PROPERTY_ADDED;
    }
}
