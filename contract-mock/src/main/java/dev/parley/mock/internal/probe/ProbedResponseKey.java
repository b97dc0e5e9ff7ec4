package dev.parley.mock.internal.probe;

import dev.parley.mock.internal.expectations.ParsedResponse;

/** Identifies the responses of one operation and status. The probe removes a field from all of them together. */
record ProbedResponseKey(String provider, String operation, int status) {

    static ProbedResponseKey of(String provider, ParsedResponse response) {
        return new ProbedResponseKey(provider, response.operation(), response.status());
    }

    @Override
    public String toString() {
        return provider + " " + operation + " " + status;
    }
}
