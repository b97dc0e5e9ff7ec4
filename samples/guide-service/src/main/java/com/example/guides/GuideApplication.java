package com.example.guides;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class GuideApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(GuideApplication.class, arguments);
    }
}
