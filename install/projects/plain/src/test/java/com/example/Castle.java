package com.example;

record Castle(String id, String name) {}
