package com.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

record CastleClient(String url) {
  Castle get(String id) {
    Request request = new Request.Builder().url(url + "/castles/" + id).header("Authorization", "Bearer any").build();
    try (Response response = new OkHttpClient().newCall(request).execute()) {
      return new ObjectMapper().readValue(response.body().bytes(), Castle.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
