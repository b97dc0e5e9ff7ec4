package com.example.guides;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class GuideController {
    private final GuideRepository guides;
    private final Leaflets leaflets;

    GuideController(GuideRepository guides, Leaflets leaflets) {
        this.guides = guides;
        this.leaflets = leaflets;
    }

    @GetMapping("/guides/{id}")
    ResponseEntity<Guide> guide(@PathVariable("id") long id) {
        return ResponseEntity.of(guides.find(id));
    }

    @GetMapping(path = "/guides/{id}/leaflet", produces = "text/plain")
    ResponseEntity<String> leaflet(@PathVariable("id") long id) {
        return ResponseEntity.of(guides.find(id).map(leaflets::of));
    }
}
