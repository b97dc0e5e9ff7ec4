package com.example.castles.service;

import org.jspecify.annotations.Nullable;

/** A castle that has no id yet. */
public record NewCastle(
        String name, String region, @Nullable Integer yearBuilt) {}
