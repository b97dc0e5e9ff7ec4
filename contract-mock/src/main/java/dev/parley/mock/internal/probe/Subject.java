package dev.parley.mock.internal.probe;

import dev.parley.mock.internal.needs.Parsed;

/** Identifies the responses of one operation and status. The probe removes a field from all of them together. */
record Subject(String provider, String operation, int status) {

    static Subject of(String provider, Parsed answer) {
        return new Subject(provider, answer.operation(), answer.status());
    }

    @Override
    public String toString() {
        return provider + " " + operation + " " + status;
    }
}
