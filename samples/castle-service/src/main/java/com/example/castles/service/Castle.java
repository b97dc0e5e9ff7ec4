package com.example.castles.service;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A castle in the register. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Castle(
        String id, String name, String region, @Nullable Integer yearBuilt) {}
