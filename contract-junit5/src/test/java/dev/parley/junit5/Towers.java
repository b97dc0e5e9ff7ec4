package dev.parley.junit5;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
@ContractMock(provider = "tower-service", spec = "towers.yaml")
@interface Towers {}
