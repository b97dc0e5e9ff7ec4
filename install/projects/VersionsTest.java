package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Joins each project of install/matrix: a row proves nothing unless its versions are the ones that run. */
class VersionsTest {
  @Test
  void theVersionsAreThoseOfThisRow() throws ReflectiveOperationException {
    assertThat(Runtime.version().feature()).isEqualTo(Integer.getInteger("row.jdk"));
    assertThat(Test.class.getPackage().getImplementationVersion()).startsWith(System.getProperty("row.junit"));
    assertThat(Class.forName("okhttp3.OkHttp").getField("VERSION").get(null)).isEqualTo(System.getProperty("row.okhttp"));
  }
}
