package com.example.castles.client;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import org.jspecify.annotations.Nullable;

/** As much of a castle as this client cares about. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Castle(String id, String name, @Nullable Integer yearBuilt) {
    /** Such as "Chambord (1519)". */
    public String caption() {
        return yearBuilt == null ? name : name + " (" + yearBuilt + ")";
    }
}
