package com.example.guides;

record Guide(long id, String name, String castleId) {}
