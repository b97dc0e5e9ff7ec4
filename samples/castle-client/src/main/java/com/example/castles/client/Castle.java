package com.example.castles.client;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import org.jspecify.annotations.Nullable;

/** The fields of a castle that this client uses. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Castle(String id, String name, @Nullable Integer yearBuilt) {
    /** Such as "Chambord (1519)". */
    public String caption() {
        return yearBuilt == null ? name : name + " (" + yearBuilt + ")";
    }
}
